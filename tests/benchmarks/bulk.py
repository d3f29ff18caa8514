"""The command, whole process against whole process, writing to a file."""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

COMMAND = str(Path(sys.executable).with_name("parasitic"))
BUFFERED = {**os.environ, "PYTHONUNBUFFERED": ""}
ROUNDS = 7
BLOCK = 31415926535897932384  # With --shift 20 the modulus is 2·10^20 − 1, which is above 2^64.


class Race(NamedTuple):
    name: str
    arguments: str
    gp: str
    sympy: str
    target: int


RACES = [
    Race(
        "Table of base 3000, 4.5 million cells",
        "table --base 3000 --format csv",
        't = 3000; filewrite(f, "multiplier,digit,length"); '
        "for(l = 2, t - 1, m = l*t - 1; for(b = l, t - 1, "
        'filewrite(f, Str(l, ",", b, ",", znorder(Mod(t, m/gcd(b, m)))))))',
        """
t = 3000
write("multiplier,digit,length\\n")
for l in range(2, t):
    m = l * t - 1
    for b in range(l, t):
        write(f"{l},{b},{n_order(t, m // gcd(b, m))}\\n")
""",
        15,
    ),
    Race(
        "12.5 million digits in base 5000",
        "digits 4992 --digit 4992 --base 5000",
        "t = 5000; r = 4992; m = r*t - 1; n = znorder(Mod(t, m)); "
        'for(i = 1, n, r *= t; filewrite1(f, Str(r \\ m, if(i < n, ",", "\\n"))); r %= m)',
        """
t, r, m = 5000, 4992, 4992 * 5000 - 1
n = n_order(t, m)
for i in range(1, n + 1):
    digit, r = divmod(r * t, m)
    write(f"{digit}," if i < n else f"{digit}\\n")
""",
        15,
    ),
    Race(
        "10 million digits in base 10, modulus above 2^64",
        f"digits 2 --shift 20 --digit {BLOCK} --count 1e7",
        f"r = {BLOCK}; m = 2*10^20 - 1; "
        'for(i = 1, 10^7, r *= 10; filewrite1(f, r \\ m); r %= m); filewrite(f, "")',
        f"""
r, m = {BLOCK}, 2 * 10**20 - 1
for _ in range(min(10**7, n_order(10, m))):
    digit, r = divmod(r * 10, m)
    write(str(digit))
write("\\n")
""",
        8,
    ),
]
SYMPY_OPENING = (
    "import sys; from math import gcd; from sympy import n_order; write = sys.stdout.write"
)

PARASITIC = "102564\n142857\n1012658227848\n105263157894736842\n"
FOUR_TERMS = "--term base,ratio,digit,length --format csv"
GROWTH = [
    ("Cells", "table --format csv --base {}", 3000, 9485),
    ("Digits in base 5000", "digits 4992 --digit 4992 --base 5000 --periods {}", 1, 10),
    ("Digits in base 10", f"digits 2 --shift 20 --digit {BLOCK} --count {{}}", 10**7, 10**8),
    ("Terms", "sequence 2 --base n --for 3..{} --term length --format bfile", 10**5, 10**6),
    ("Rows of four terms", f"sequence 2 --base n --for 3..{{}} {FOUR_TERMS}", 10**5, 10**6),
    ("Numbers checked", "check --each -", 10**4, 10**5),
]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    digest: str


class Job(NamedTuple):
    command: list[str]
    input: str = ""
    status: int = 0
    """The exit status that is expected."""


def _run(job):
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(
            job.command,
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.DEVNULL,  # On a terminal, progress would be drawn among the figures.
            text=True,
            env=BUFFERED,
        )
        process.stdin.write(job.input)
        process.stdin.close()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        assert process.returncode == job.status, job.command
        output.seek(0)
        digest = hashlib.file_digest(output, "sha256").hexdigest()
    units_to_a_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return Run(seconds, usage.ru_maxrss / units_to_a_megabyte, digest)


def in_turns(*jobs):
    """The median run of each job. They take turns, so that a busy spell slows them all."""
    rounds = [[_run(job) for job in jobs] for _ in range(ROUNDS)]
    return [sorted(runs)[ROUNDS // 2] for runs in zip(*rounds, strict=True)]


def to_file(script):
    """A job for PARI/GP, whose script writes to the file f."""
    if not shutil.which("gp"):
        sys.exit("This needs PARI/GP's gp command. Debian's package is pari-gp.")
    return Job(["gp", "-q"], f'f = fileopen("/dev/stdout", "w"); {script}; fileclose(f);\n')


def against_peers():
    yield "Work", "parasitic", "PARI/GP", "Faster by", "sympy", "Faster by"
    yield ("---",) * 6
    for race in RACES:
        ours, gp = in_turns(Job([COMMAND, *race.arguments.split()]), to_file(race.gp))
        sympy = _run(Job([sys.executable, "-"], SYMPY_OPENING + race.sympy))
        assert ours.digest == gp.digest == sympy.digest, f"The outputs differ: {race.name}"
        ratio = gp.seconds / ours.seconds
        yield (
            race.name,
            f"{ours.seconds:.2f} s",
            f"{gp.seconds:.1f} s",
            f"{ratio:.1f}× (at least {race.target}×{'' if ratio >= race.target else ': MISSED'})",
            f"{sympy.seconds:.1f} s",
            f"{sympy.seconds / ours.seconds:.0f}×",
        )


def _sized_job(arguments, size):
    if arguments.endswith(" -"):
        return Job([COMMAND, *arguments.split()], PARASITIC * (size // PARASITIC.count("\n")))
    return Job([COMMAND, *arguments.format(size).split()])


def growth():
    yield "Ten times the", "Time", "Ratio", "Memory", "Ratio"
    yield ("---",) * 5
    for name, arguments, *sizes in GROWTH:
        small, large = in_turns(*(_sized_job(arguments, size) for size in sizes))
        yield (
            name,
            f"{small.seconds:.2f} → {large.seconds:.2f} s",
            f"{large.seconds / small.seconds:.1f}×",
            f"{small.megabytes:.0f} → {large.megabytes:.0f} MB",
            f"{large.megabytes / small.megabytes:.2f}×",
        )
