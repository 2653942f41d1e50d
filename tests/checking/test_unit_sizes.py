"""pint gives each unit its exact size, whatever has happened to its cache."""

import subprocess
import sys
from fractions import Fraction

import pint
import pytest

from grader.notation import pint_cache, unit_sizes, unit_table
from grader.notation.unit_table import TURN, units_called


@pytest.mark.parametrize(
    ("word", "size", "zero"),
    [
        ("mL", Fraction(1, 10**6), 0),
        ("kWh", 3_600_000, 0),
        ("Ym", 10**24, 0),
        ("yg", Fraction(1, 10**27), 0),
        ("mG", Fraction(1, 10**7), 0),
        ("mmCE", Fraction("9.80665"), 0),
        ("°", TURN / 360, 0),
        ("°C", 1, Fraction("273.15")),
        ("°F", Fraction(5, 9), Fraction("459.67") * Fraction(5, 9)),
    ],
)
def test_sizes_are_exact(word, size, zero):
    unit = units_called(word)[0]
    assert (unit.factor, unit.offset) == (size, zero)


def test_pint_knows_every_unit_of_the_table():
    assert all(units_called(symbol)[0].factor > 0 for symbol in unit_table._SYMBOLS)


@pytest.mark.parametrize("word", ["furlong", "9**9", "delta_degC"])
def test_a_word_that_is_not_in_the_table_never_reaches_pint(word, monkeypatch):
    monkeypatch.setattr(unit_sizes, "_registry", lambda: pytest.fail("pint was asked"))
    assert units_called(word) == []


@pytest.fixture
def home(tmp_path, monkeypatch):
    if sys.platform != "linux":
        pytest.skip("the cache is elsewhere on this system")
    home = tmp_path / "home"
    home.mkdir(mode=0o700)
    (home / ".cache").mkdir(mode=0o700)
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    return home


def cache_used():
    registry = pint_cache.load_registry()
    assert registry.Quantity(1, "kWh").m_as("J") == 3.6e6
    assert registry.Quantity(1, "minute").m_as("s") == 60
    return registry.cache_folder


def test_the_cache_is_private_and_read_the_next_time(home):
    cache_used()
    (cache,) = (home / ".cache/grader").iterdir()
    assert cache.parent.stat().st_mode & 0o777 == 0o700
    assert cache_used() == cache


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[: len(data) // 2], lambda data: data.replace(b"K<", b"K=")],
    ids=["cut short", "60 became 61"],
)
def test_a_damaged_cache_is_made_again(home, damage):
    cache_used()
    (cache,) = (home / ".cache/grader").iterdir()
    for file in cache.glob("*.pickle"):
        file.write_bytes(damage(file.read_bytes()))
    assert cache_used() != cache
    assert cache_used() == cache


@pytest.mark.parametrize("shared", [".cache/grader", ".cache", "."])
def test_a_folder_that_others_may_write_is_not_used(home, shared):
    (home / shared).mkdir(exist_ok=True)
    (home / shared).chmod(0o777)
    assert cache_used() is None
    assert not list(home.rglob("*.pickle"))


def test_a_missing_home_is_not_made(home, monkeypatch):
    monkeypatch.setenv("HOME", str(home / "missing"))
    assert cache_used() is None
    assert not (home / "missing").exists()


def test_a_disk_that_cannot_be_written_does_no_harm(home, monkeypatch):
    def refuse(*_):
        raise OSError("Read-only file system")

    monkeypatch.setattr(pint.delegates.build_disk_cache_class(float), "save", refuse)
    assert cache_used() is None
    assert not list((home / ".cache/grader").iterdir())


def test_processes_that_start_together_leave_one_sound_cache(home):
    script = "from grader.notation.unit_table import *; print(units_called('h')[0].factor)"
    command = [sys.executable, "-c", script]
    started = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(3)]
    assert [process.communicate()[0] for process in started] == [b"3600\n"] * 3
    (cache,) = (home / ".cache/grader").iterdir()
    assert cache_used() == cache
