"""Factoring and orders, above all where a prime is repeated."""

import math
import os
import random
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import flint
import pytest
from sympy import factorint, n_order, nextprime, prevprime

import parasitic
from parasitic.arithmetic import factoring, sieve_folder
from parasitic.arithmetic.factoring import factor
from parasitic.errors import InternalError
from parasitic.maths import order
from tests.oracles import long_division, spelled


# The lengths are PARI/GP's.
@pytest.mark.parametrize(
    ("base", "ratio", "digit", "zeros", "length"),
    [
        (1000000000000, 1280892851, 1280892851, "none", 444742060393201995),
        (100000000000, 654351464, 654351464, "none", 8178888916086747016),
        (1099511627776, 1661170198, 1661170198, "none", 1056955736219984076),
        (100000000000, 1633715484, 1633715484, "none", 40841618496080866380),
        (7, 270818980412637250424, 1, "any", 94782599412237659440),
        (7, 136313089779380872136, 1, "any", 2385417236503751450),
        (7, 23736213160862323860, 1, "any", 865352393500250670),
        (10, 1459187968787851414041, 1, "any", 3647887370300955724098),
    ],
)
def test_moduli_with_a_repeated_prime(base, ratio, digit, zeros, length):
    assert parasitic.find(ratio, digit, base=base, zeros=zeros).length == length


@pytest.mark.parametrize("bits", [8, 16, 17, 20, 24, 28])
def test_sympy_agrees_where_a_prime_is_repeated(bits):
    chance = random.Random(bits)
    for _ in range(12):
        repeated, *others = (
            int(nextprime(chance.getrandbits(size) | 1 << size - 1)) for size in (bits, 17, 18)
        )
        modulus = repeated ** chance.choice([2, 2, 3]) * others[0] * others[1]
        assert factor(modulus) == sorted(factorint(modulus).items())
        assert order.orders(10, modulus).period(1) == n_order(10, modulus)


@pytest.mark.parametrize("bits", [*range(1, 30), 64])
def test_sympy_agrees_on_both_sides_of_each_power_of_two(bits):
    root = int(prevprime(max(3, 2 ** (bits // 2))))
    for number in (*range(max(1, 2**bits - 20), 2**bits + 20), root**2):
        assert factor(number) == sorted(factorint(number).items())


@pytest.mark.usefixtures("unremembered")
@pytest.mark.parametrize("fault", ["missing", "a file", "full"])
def test_flints_sieve_is_out_of_reach_without_its_folder(run, monkeypatch, tmp_path, fault):
    class NoSieve(flint.fmpz):
        def factor(self):
            assert self < 2**64, "The sieve would abort the process."
            return super().factor()

        def factor_smooth(self, bits):
            raise AssertionError("This can reach the sieve too.")

    folder = tmp_path / "temp"
    if fault == "a file":
        folder.touch()
    if fault == "full":
        folder.mkdir()
        monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(total=10**9, free=99))
    monkeypatch.setattr(sieve_folder, "_folder", lambda: str(folder))
    monkeypatch.setattr(factoring, "big", NoSieve)
    multiplier, base = 125326717241973348, 610332337367643629
    result = run(f"digits {multiplier} --base {base} --digit {multiplier} --count 2")
    expected = long_division(multiplier, multiplier * base - 1, base, 2)
    assert result.stdout == spelled(expected, base) + "\n"


def test_flints_sieve_is_used_where_its_folder_is_sound(monkeypatch, tmp_path):
    monkeypatch.setattr(sieve_folder, "_folder", lambda: str(tmp_path))
    assert sieve_folder.sieve_can_run()
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["missing", "plain", "Łukasz", "Иван", "太郎", "long"])
def test_the_temporary_folder_may_have_any_name(tmp_path, name):
    folder = tmp_path / name
    if name == "long":
        folder = Path(str(folder).ljust(247, "g"))
    if name != "missing":
        folder.mkdir()
    primes = [100000000003, 10000000000037]  # Only the sieve would part these.
    script = f"import {factoring.__name__} as f; print(f.factor({math.prod(primes)}))"
    env = os.environ | dict.fromkeys(["TMP", "TEMP", "TMPDIR"], str(folder))
    printed = subprocess.check_output([sys.executable, "-c", script], env=env, text=True)
    assert printed == f"{[(prime, 1) for prime in primes]}\n"


@pytest.fixture
def unremembered():
    for cached in (order.orders, order._first_power):
        cached.cache_clear()


@pytest.mark.usefixtures("unremembered")
@pytest.mark.parametrize("wrong", [[(3, 1)], [(7, 1), (7, 1)]])
def test_a_wrong_factoring_stops_the_command(run, monkeypatch, wrong):
    monkeypatch.setattr(factoring, "_by_table", lambda _: wrong)
    result = run("find 5")
    assert result.exit_code == 70
    assert result.stdout == ""
    assert result.stderr.startswith("Internal error")


@pytest.mark.usefixtures("unremembered")
def test_a_wrong_order_is_never_used(monkeypatch):
    monkeypatch.setattr(order, "factor", lambda value: [(value, 1)])  # 49 passes for a prime.
    with pytest.raises(InternalError, match="not the order of 10 modulo 49"):
        parasitic.find(5)
