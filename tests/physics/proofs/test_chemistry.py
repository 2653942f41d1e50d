"""Kinetics and solutions, from rate laws, the law of mass action and balances of matter."""

from sympy import diff, exp, log

from tests.support.algebra import arbitrary, holds, is_positive, positive, residual, same, t, x

a, b, c, c_s, h, k, n, E, K, R, T, T_1, V, V_1 = positive("a b c c_s h k n E K R T T_1 V V_1")


def test_the_rate_is_that_of_the_extent(m):
    extent = arbitrary(t)
    left = c - a * extent
    balance = diff(extent, t) - k * left**3
    assert same(residual(m.rate_equation(left, t, a, k, 3)), -a * balance)


def test_a_first_order_decay(m):
    left = m.first_order_decay(t, a, k, c)
    assert holds(m.rate_equation(left, t, a, k, 1))
    assert same(left.subs(t, 0), c)
    assert same(left.subs(t, m.first_order_half_life(a, k)), c / 2)


def test_a_second_order_decay(m):
    left = m.second_order_decay(t, a, k, c)
    assert holds(m.rate_equation(left, t, a, k, 2))
    assert same(left.subs(t, 0), c)
    assert same(left.subs(t, m.second_order_half_life(a, k, c)), c / 2)


def test_arrhenius_law(m):
    constant = m.arrhenius_constant(E, R, k, T_1, T)
    assert same(diff(log(constant), T), E / (R * T**2))
    assert same(constant.subs(T, T_1), k)
    assert same(m.activation_energy(R, k, T_1, constant, T), E)


def test_an_acid_at_equilibrium(m):
    assert same(m.acid_quotient(h, b, a, c_s), (h / c_s) * (b / c_s) / (a / c_s))
    extent = m.weak_acid_hydronium(K, c, c_s)
    assert same(m.acid_quotient(extent, extent, c - extent, c_s), K)
    assert is_positive(extent)
    share = m.base_fraction(K, h, c_s)
    assert same(m.acid_quotient(h, share * c, (1 - share) * c, c_s), K)
    assert same(m.acid_quotient(m.buffer_hydronium(K, a, b, c_s), b, a, c_s), K)


def test_a_salt_at_saturation(m):
    def quotient(cation, anion):
        return (cation / c_s) * (anion / c_s) ** n

    dissolved = m.salt_solubility(K, n, c_s)
    assert same(quotient(dissolved, n * dissolved), K)
    assert same(quotient(m.saturated_cation(K, n, c, c_s), c), K)
    assert same(quotient(c, m.precipitation_threshold(K, n, c, c_s)), K)


def test_nothing_is_left_at_the_equivalence_point(m):
    assert same(m.titrated_concentration(c, V_1, V) * V - c * V_1, 0)


def test_each_slice_of_a_solution_absorbs_the_same_share(m):
    light = exp(-log(10) * m.solution_absorbance(k, x, c))
    assert same(diff(light, x), -log(10) * k * c * light)
    assert same(light.subs(x, 0), 1)
