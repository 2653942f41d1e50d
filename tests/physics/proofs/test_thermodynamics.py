"""Calorimetry, entropy, machines, gases, reactions and circuits, from the first and second laws."""

from sympy import diff, integrate, log

from tests.support.algebra import arbitrary, holds, positive, residual, same, t, x

T, T_0, T_1, T_2, C, C_2, c, c_s, L, Q, P = positive("T T_0 T_1 T_2 C C_2 c c_s L Q P")
mass, m_2, n, R, V, M, g, k, rho, S, a, b = positive("mass m_2 n R V M g k rho S a b")
gamma = 1 + a


def test_heat_and_energy(m):
    assert same(m.sensible_heat(C, T_1, T_2), integrate(C, (T, T_1, T_2)))
    assert same(m.temperature_rise(m.sensible_heat(C, T_1, T_2), C), T_2 - T_1)
    assert same(m.body_mass(rho, V), integrate(rho, (x, 0, V)))
    assert same(m.kinetic_energy(mass, V), integrate(mass * x, (x, 0, V)))
    assert same(m.delivered_energy(P, t), integrate(P, (x, 0, t)))
    assert same(m.running_time(m.delivered_energy(P, t), P), t)


def test_changes_of_state_add_up_their_stages(m):
    latent = m.phase_change_heat(mass, L)
    stages = m.sensible_heat(mass * c_s, T_1, T_0) + latent + m.sensible_heat(mass * c, T_0, T_2)
    assert same(m.melting_heat(mass, c_s, L, c, T_1, T_0, T_2), stages)
    assert same(m.condensation_heat(latent, C, T_1, T_0), m.sensible_heat(C, T_1, T_0) - latent)


def test_a_calorimeter_keeps_its_enthalpy(m):
    end = m.mixing_temperature(C, T_1, C_2, T_2)
    assert holds(
        m.calorimeter_balance(m.sensible_heat(C, T_1, end), m.sensible_heat(C_2, T_2, end))
    )
    assert not holds(m.calorimeter_balance(Q, P))
    end = m.melting_end_temperature(mass, T_1, m_2, T_2, c, c_s, T_0, L)
    heats = m.sensible_heat(mass * c, T_1, end), m.melting_heat(m_2, c_s, L, c, T_2, T_0, end)
    assert holds(m.calorimeter_balance(*heats))
    assert same(m.measured_latent_heat(mass, T_1, m_2, T_2, c, c_s, T_0, end), L)


def test_entropy_sums_heat_over_temperature_on_a_reversible_path(m):
    def warming(capacity, start, end):
        return integrate(capacity / T, (T, start, end))

    assert same(m.sensible_entropy(C, T_1, T_2), warming(C, T_1, T_2))
    assert same(m.temperature_after_entropy(C, T_1, warming(C, T_1, T_2)), T_2)
    stages = warming(mass * c_s, T_1, T_0) + mass * L / T_0 + warming(mass * c, T_0, T_2)
    assert same(m.melting_entropy(mass, c_s, L, c, T_1, T_0, T_2), stages)
    assert same(m.condensation_entropy(L, C, T_1, T_0), warming(C, T_1, T_0) - L / T_1)


def test_a_thermostat_creates_entropy_only_across_a_gap(m):
    received = m.exchanged_entropy(m.sensible_heat(C, T, T_0), T_0)
    created = m.created_entropy(m.sensible_entropy(C, T, T_0), received)
    assert same(created, integrate(C * (1 / x - 1 / T_0), (x, T, T_0)))
    assert all(created.subs({C: 1, T: start, T_0: 300}) > 0 for start in (290, 310))


def test_a_conductor_creates_the_entropy_that_it_gives_away(m):
    flow = m.heat_flow(T_1, T_2, R)
    exchange = m.conduction_entropy_exchange(flow, T_1, T_2)
    creation = m.conduction_entropy_creation(T_1, T_2, R)
    assert same(exchange, m.exchanged_entropy(flow, T_1) + m.exchanged_entropy(-flow, T_2))
    assert same(creation, m.created_entropy(0, exchange))
    curvature = diff(creation, T_2, 2).subs(T_2, T_1)
    assert same(m.small_gap_entropy_creation(x, T_1, R), curvature * x**2 / 2)


def test_carnot_machines_create_no_entropy(m):
    cold = Q * T_2 / T_1
    assert same(m.exchanged_entropy(Q, T_1), m.exchanged_entropy(cold, T_2))
    work = m.cycle_work(Q, cold)
    assert same(work + cold, Q)
    assert same(m.carnot_efficiency(T_1, T_2), m.efficiency(work, Q))
    assert same(m.carnot_heating_cop(T_1, T_2) * work, Q)
    assert same(m.carnot_cooling_cop(T_1, T_2) * work, cold)


def test_an_engine_between_two_finite_bodies(m):
    hot = arbitrary(t)
    cold = m.temperature_after_entropy(C, T_2, -m.sensible_entropy(C, T_1, hot))
    assert holds(m.finite_sources_equation(hot, cold, t))
    assert not holds(m.finite_sources_equation(hot, T_1 + T_2 - hot, t))
    end = m.finite_sources_temperature(T_1, T_2)
    assert same(m.sensible_entropy(C, T_1, end) + m.sensible_entropy(C, T_2, end), 0)
    taken, given = m.sensible_heat(C, end, T_1), m.sensible_heat(C, T_2, end)
    assert same(m.finite_sources_work(C, T_1, T_2), taken - given)
    assert same(m.finite_sources_efficiency(T_1, T_2), (taken - given) / taken)


def test_the_ideal_gas_law(m):
    pressure, avogadro = m.gas_pressure(n, R, T, V), b
    assert same(pressure * V, n * R * T)
    assert same(m.gas_volume(n, R, T, pressure), V)
    assert same(m.gas_density(pressure, M, R, T), n * M / V)
    assert same(m.gas_number_density(pressure, R / avogadro, T), n * avogadro / V)
    assert same(m.number_density(n * M / V, avogadro, M), n * avogadro / V)


def test_the_first_law_on_the_paths_of_an_ideal_gas(m):
    def energy(temperature):
        return n * R * temperature / (gamma - 1)

    work = -integrate(m.gas_pressure(n, R, T, x), (x, V, b * V))
    assert same(m.isothermal_work(n, R, T, b), work)
    assert same(m.isothermal_entropy(n, R, b), -work / T)
    work = -P * (m.gas_volume(n, R, T_2, P) - m.gas_volume(n, R, T_1, P))
    assert same(m.isobaric_heat(n, R, gamma, T_1, T_2) + work, energy(T_2) - energy(T_1))
    volume = V * m.adiabatic_volume_ratio(T_1, T, gamma)
    assert same(diff(energy(T), T), -m.gas_pressure(n, R, T, volume) * diff(volume, T))
    assert same(volume.subs(T, T_1), V)


def test_the_three_step_cycle_closes(m):
    after_isobar = m.gas_volume(n, R, T_2, P)
    after_adiabat = after_isobar * m.adiabatic_volume_ratio(T_2, T_1, gamma)
    ratio = m.three_step_volume_ratio(T_1, T_2, gamma)
    assert same(after_adiabat * ratio, m.gas_volume(n, R, T_1, P))
    hot, cold = -m.isothermal_work(n, R, T_1, ratio), -m.isobaric_heat(n, R, gamma, T_1, T_2)
    assert same(m.three_step_cop(T_1, T_2), hot / m.cycle_work(hot, cold))


def test_a_steam_cycle_delivers_the_heat_that_it_keeps(m):
    h_1, h_2, h_3, h_4 = enthalpies = positive("h_1 h_2 h_3 h_4")
    heat, work = m.boiler_heat(h_1, h_2), m.steam_cycle_work(*enthalpies)
    assert same(work, (h_2 - h_3) - (h_1 - h_4))
    assert same(work, m.cycle_work(heat, h_3 - h_4))
    assert same(m.steam_cycle_efficiency(*enthalpies), work / heat)
    assert same(m.mass_flow_for_power(P, work) * work, P)
    wet = (mass * h_1 + m_2 * h_2) / (mass + m_2)
    assert same(m.vapour_fraction(wet, h_1, h_2), m_2 / (mass + m_2))
    assert same(m.mixture_value(m_2 / (mass + m_2), h_1, h_2), wet)


def test_a_stream_is_a_mass_per_unit_time(m):
    power = m.stream_power(a, c, T_1, T_2)
    assert same(power * t, m.sensible_heat(a * t * c, T_1, T_2))
    assert same(m.stream_entropy(a, c, T_1, T_2) * t, m.sensible_entropy(a * t * c, T_1, T_2))
    assert same(m.renewal_power(rho, c, V, n, T_2 - T_1), m.stream_power(rho * V * n, c, T_1, T_2))
    other = m.stream_power(b, c_s, T_0, m.exchanger_outlet(b, c_s, T_0, power))
    assert same(other, -power)
    assert holds(m.exchanger_balance(power, other))
    assert not holds(m.exchanger_balance(power, power))


def test_pressure_bears_the_weight_of_the_air_above(m):
    assert holds(m.hydrostatic_equation(integrate(rho * g, (t, x, L)), x, rho, g))
    pressure = m.isothermal_pressure(x, P, m.scale_height(M, g, R, T_0))
    assert holds(m.hydrostatic_equation(pressure, x, m.gas_density(pressure, M, R, T_0), g))
    assert same(pressure.subs(x, 0), P)
    temperature, pressure = m.lapse_temperature(x, T_0, k), m.lapse_pressure(x, P, T_0, k, M, g, R)
    assert holds(m.hydrostatic_equation(pressure, x, m.gas_density(pressure, M, R, temperature), g))
    assert same(pressure.subs(x, 0), P)
    assert same(temperature.subs(x, 0), T_0)
    assert same(diff(temperature, x), -k)


def test_equilibrium_is_where_the_gibbs_energy_stops_falling(m):
    H, standard = -Q, b
    mixture = (n - x) * a + (n - 2 * x) * c + x * L
    assert same(m.reaction_quantity(-1, a, -2, c, 1, L), diff(mixture, x))
    gibbs, constant = m.reaction_gibbs_energy(H, S, T), m.equilibrium_constant(H, S, R, T)
    assert same(-diff(gibbs, T), S)
    assert same(-(T**2) * diff(gibbs / T, T), H)
    pressure = m.uptake_pressure(constant, standard)
    assert same(gibbs - R * T * log(pressure / standard), 0)
    assert same(m.uptake_quotient(pressure, standard), constant)
    assert same(m.uptake_temperature(H, S, R, pressure, standard), T)


def test_a_wire_follows_the_local_form_of_ohms_law(m):
    sigma, field = positive("sigma field")
    voltage, density = field * L, sigma * field
    current, resistance = m.total_current(density, S), m.wire_resistance(1 / sigma, L, S)
    power = density * field * S * L
    assert same(current * voltage, power)
    assert same(resistance * current, voltage)
    assert same(m.current_density(current, S), density)
    assert same(m.wire_conductivity(resistance, L, S), sigma)
    assert same(m.joule_density(density, sigma) * S * L, power)
    assert same(m.joule_power(resistance, current), power)
    assert same(m.voltage_power(voltage, resistance), power)
    assert same(m.current_for_power(power, resistance), current)
    assert same(m.rated_resistance(voltage, power), resistance)


def test_an_affine_resistance_passes_through_its_two_points(m):
    slope = m.resistance_slope(T_1, a, T_2, b)
    intercept = m.resistance_intercept(T_1, a, slope)
    assert same(m.affine_resistance(T_1, intercept, slope), a)
    assert same(m.affine_resistance(T_2, intercept, slope), b)


def test_a_black_body(m):
    sigma, area = k, m.cylinder_area(a / 2, L)
    power = m.radiated_power(sigma, area, T)
    assert same(power / area, sigma * T**4)
    assert same(m.radiating_temperature(power / area, sigma), T)
    assert same(m.filament_length(power, a, sigma, T), L)
    body = arbitrary(t)
    balance = diff(m.sensible_heat(C, T_0, body), t) + power.subs(T, body) - P
    assert same(residual(m.radiating_body_equation(body, t, C, P, sigma, area)), balance)
