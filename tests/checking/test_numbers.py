"""Numbers: numerals, units, tolerances and slips."""

import pytest

from grader import check


def code_of(expected, answer, lang="en", **fields):
    return check({"kind": "number", "expected": expected, **fields}, answer, lang).code


@pytest.mark.parametrize(
    ("lang", "answer", "value"),
    [
        ("fr", "4.10^5", "400000"),
        ("fr", "4.10⁵", "400000"),
        ("fr", "2,5.10^(-3)", "0.0025"),
        ("fr", "2,5 10^-3", "0.0025"),
        ("fr", "2,5x10^-3", "0.0025"),
        ("fr", "2,5E−3", "0.0025"),
        ("fr", "1,200", "1.2"),
        ("fr", "1.200", "1.2"),
        ("fr", "1.200,5", "1200.5"),
        ("fr", "1\u202f200\u202f000", "1200000"),
        ("fr", "0,000 25", "0.00025"),
        ("fr", "10^3", "1000"),
        ("en", "1,200", "1200"),
        ("en", "1,200,000.5", "1200000.5"),
        ("en", "0,125", "0.125"),
        ("en", "3,3", "3.3"),
        ("en", ".5", "0.5"),
        ("en", "5.", "5"),
        ("en", "+5", "5"),
        ("en", "½", "0.5"),
        ("en", r"\frac{3}{4}", "0.75"),
        ("en", r"1{,}5\times10^{2}", "150"),
        ("en", "2^10", "1024"),
        ("en", "sqrt(16)", "4"),
        ("en", "(1+2)/4", "0.75"),
        ("en", "12.5%", "0.125"),
        ("en", "- 3", "-3"),
        ("fr", "x = 3", "3"),
        ("fr", "T(x=0) = 3", "3"),
        ("fr", "A.N. : k ≈ 3", "3"),
        ("en", "~3", "3"),
    ],
)
def test_numerals(lang, answer, value):
    assert code_of(value, answer, lang, tolerance="0") == "ok"


@pytest.mark.parametrize(
    ("expected", "answers"),
    [
        (
            "2 W/(m*K)",
            "2 W/m/K|2 W/m.K|2 W/m K|2 W/mK|2 Wm-1K-1|2 W·m⁻¹·°C⁻¹|2 J/(s m K)|"
            "2 watts par mètre par kelvin",
        ),
        (
            "2 W/(m*K)",
            r"2\,\frac{\mathrm{W}}{\mathrm{m}\cdot\mathrm{K}}|2\text{ W/(m K)}|2 [W/m/K]|2*W/(m*K)",
        ),
        ("3 m/s", "3 ms-1|3 m s^-1|10.8 km/h|3 m.s^(-1)|300 cm/s|3 metres per second|(3 m/s)"),
        ("5e-6 m", r"5 µm|5 μm|5 um|5 microns|5\,\mu m|50000 Å|5 micromètres"),
        ("9000 s", "2 h 30 min|2h30|2 heures et 30 minutes|150 mn|2.5 h|2h30min00s"),
        ("1.6002 m", "5 ft 3 in|63 inches|5.25 feet|1.75 yd"),
        ("4 m^2", "4 m2|4 m²|4 mètres carrés|4 square meters|40000 cm2"),
        ("0.002 m^3", "2 L|2 l|2 litres|2000 mL|2 dm3|2000 cc"),
        ("101325 Pa", "1 atm|1.01325 bars|1013.25 hPa|101325 N/m2|760 Torr"),
        ("3.6e6 J", "1 kWh|1 kW.h|1 kilowatt-heure|3600 kJ|3.6e6 Nm|3.6e6 N-m|3.6 MWs"),
        (
            "293.15 K",
            r"20 °C|20°C|20 ºC|20 ℃|20 ° C|20 degC|20 C|"
            r"68 °F|20 degrés Celsius|20^\circ\text{C}|293.15 kelvins",
        ),
        ("50 ohm", "50 Ω|50 \u2126|50 ohms|0.05 kΩ|50 V/A|50 Ohm"),
        ("4 1/s", "4 s-1|4 /s|4 Hz|240 rpm|240 tr/min|4 rad/s"),
        ("0.5 m^-1", "0.5 δ|0.5 dioptres"),
        ("2e-4 T", "2 G|2 gauss|0.2 mT"),
        ("4184 J", "1 kcal|1000 calories"),
        ("0.45359237 kg", "1 lb|16 oz|453.59237 grammes"),
        ("63115200 s", "2 ans|2 years|730.5 j|730.5 jours"),
    ],
)
def test_units_convert_exactly(expected, answers):
    refused = [a for a in answers.split("|") if code_of(expected, a, tolerance="1e-11%") != "ok"]
    assert refused == []


@pytest.mark.parametrize(
    ("expected", "fields", "answer", "code"),
    [
        ("100 W", {}, "102 W", "ok"),
        ("100 W", {}, "98 W", "ok"),
        ("100 W", {}, "102.000000000001 W", "wrong"),
        ("104.6 W", {}, "1.0e2 W", "ok"),
        ("104.6 W", {}, "1e2 W", "wrong"),
        ("104.6 W", {}, "100.0 W", "wrong"),
        ("104.6 W", {"tolerance": "2%"}, "1.0e2 W", "wrong"),
        ("1.05 m", {}, "1.1 m", "ok"),
        ("1.05 m", {}, "1.0 m", "ok"),
        ("1 L", {"tolerance": "1 mL"}, "0.001001 m3", "ok"),
        ("1 L", {"tolerance": "0.1"}, "1.2 L", "wrong"),
        ("9 s", {"tolerance": "x3"}, "3 s", "ok"),
        ("-9 s", {"tolerance": "x3"}, "-27 s", "ok"),
        ("0 J", {}, "1e-300 J", "wrong"),
        ("0 J", {"tolerance": "1 mJ"}, "-1e-3 J", "ok"),
        ("0 J", {}, "0", "unit_missing"),
        ("22.4 °C", {}, "22.9 °C", "ok"),
        ("22.4 °C", {}, "23 °C", "wrong"),
        ("22.4 °C", {}, "3.0e2 K", "wrong"),
        ("0 °C", {}, "273 K", "ok"),
        ("0 °C", {}, "0 K", "celsius_kelvin"),
        ("4 K", {}, "4.1 K", "wrong"),
        ("22.4 °C", {}, "22.4", "unit_missing"),
        ("22.4 °C", {}, "295.5", "unit_missing"),
        ("-8 °C", {}, "8 °C", "sign"),
        ("81 K", {"temperature": "difference"}, "81 °C", "ok"),
        ("81 °C", {"temperature": "difference"}, "145.8 °F", "ok"),
        ("81 K", {"temperature": "difference"}, "354.15 K", "celsius_kelvin"),
        ("300 m", {"figures": 2}, "300 m", "ok"),
        ("300 m", {"figures": 2}, "300.0 m", "figures"),
        ("1.46 m", {"figures": 1}, "1 m", "ok"),
        ("2.5 m", {"figures": [2, 3]}, "2.500 m", "figures"),
        ("2.5 m", {"figures": 2}, "7 m", "wrong"),
        ("2 kJ", {"unit": "kJ"}, "2000 J", "unit_required"),
        ("20 °C", {"unit": "K"}, "20 °C", "unit_required"),
        ("2 kJ", {"unit": "kJ"}, "2500 J", "wrong"),
        ("1 Hz", {}, "6.28 rad/s", "wrong_dimension"),
        ("6.283 rad/s", {}, "60 rpm", "ok"),
        ("1 Hz", {}, "60 rpm", "ok"),
        ("6.283 rad/s", {}, "6.283 Hz", "wrong_dimension"),
        ("60 rpm", {}, "1 Hz", "ok"),
        ("60 rpm", {}, "6.28 rad/s", "ok"),
        ("30 °", {}, "pi/6", "ok"),
        ("30 °", {}, "0.524 rad", "ok"),
        ("30 °", {}, "30", "unit_missing"),
        ("1 tr", {}, "360°", "ok"),
        ("30.25 °", {"tolerance": "0"}, "30°15'", "ok"),
        ("5 m^2", {}, "5 mm", "wrong_dimension"),
        ("5 m^3", {}, "5 mm2", "wrong_dimension"),
        ("5 kg", {}, "5 Kg", "unknown_unit"),
        ("5 kW", {}, "5 KW", "unknown_unit"),
        ("5 K/W", {}, "5 KW-1", "ok"),
        ("5 Pa", {}, "5 pa", "unknown_unit"),
        ("5 J", {}, "5 Ns", "wrong_dimension"),
        ("5 Pa*s", {}, "5 Pas", "ok"),
        ("0.02 K/W", {}, "50 W/K", "inverse"),
        ("0.02 K/W", {}, "-0.02 K/W", "sign"),
        ("0.02 K/W", {}, "20 K/W", "power_of_ten"),
        ("0.02 K/W", {}, "0.0628 K/W", "factor"),
        ("0.02 K/W", {}, "0.1 K/W", "wrong"),
        ("0.25", {}, "4", "inverse"),
        ("0.02 K/W", {}, "e/(lambda S)", "wrong_kind"),
        ("0.02 K/W", {}, "< 1 K/W", "wrong_kind"),
        ("0.02 K/W", {"name": "R"}, "R = 2R", "wrong"),
        ("0.02 K/W", {"name": "R"}, "2R = 0.02 K/W", "wrong_kind"),
        ("2 m", {"name": "m"}, "m = 2 m", "ok"),
        ("2 m", {}, "2 m = 200 cm = L", "ok"),
        ("2 m", {}, "2 m = 200 zz", "unknown_unit"),
        ("2 m", {}, "2 m ± 0.1", "ok"),
        ("2 m", {}, "2 m 3", "syntax"),
        ("2 m", {}, "2 or 3 m", "ambiguous"),
        ("3.3e-4", {}, "3.3*10-4", "ambiguous"),
        ("0.16", {}, "1/2pi", "ambiguous"),
        ("2 m", {}, "nan", "wrong_kind"),
        ("2 m", {}, "1e-400 m", "too_large"),
        ("2 m", {}, "9**9**9 m", "too_large"),
        ("2 m", {}, "2 m^999", "too_large"),
        ("2 m", {}, "sqrt(-4) m", "undefined"),
        ("2 m", {}, "1/(1+1/(1+x))", "wrong_kind"),
    ],
)
def test_tolerances_and_slips(expected, fields, answer, code):
    assert code_of(expected, answer, **fields) == code


@pytest.mark.parametrize(("typed", "meant"), [("Kg", "kg"), ("jouls", "J"), ("hz", "Hz")])
def test_an_unknown_unit_gets_a_suggestion(typed, meant):
    feedback = check({"kind": "number", "expected": "1 m"}, f"1 {typed}").feedback
    assert f"Did you mean “{meant}”" in feedback
