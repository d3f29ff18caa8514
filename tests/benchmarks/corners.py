"""Requests next to the headline ones, each against a quick one, within one run."""

from tests.benchmarks.bulk import COMMAND, Job, in_turns, to_file
from tests.benchmarks.explorer import verdict

QUICK = "find 4"
LONG = "digits 2 --base 16 --periods 1e9 --decimal"
SEQUENCE = "sequence 2 --base n --for 3..100000 --term length --format bfile"
# A digit b0 = m/d has the denominator d.
SEQUENCE_IN_GP = (
    "for(t = 3, 100000, m = 2*t - 1; best = oo; "
    "fordiv(m, d, n = znorder(Mod(t, d)); if(m/d < t, best = min(best, n))); "
    'filewrite(f, Str(t, " ", best)))'
)
# These have no number, and so exit with 1. Their time goes into the search for advice.
REFUSED = [
    "find any --base 999999999999999989 --digit 99999 --length 2",
    "find 2..20000 --base 999999999402880980 --digit 1",
]
SWEEP = "sequence 2 --base n --for 3..100000 --format csv --term"
PAIRS = "sequence any --base n --for 3..5000 --length 2 --format csv --term"
COUNTS = [
    "sequence any --base n --for 3..3000 --length 4 --term count",
    "sequence any --base n --for 3..200 --length ..60 --term count",
    "sequence 2 --base n --for 3..20000 --length 12 --term count",
]
CORNERS = [
    *((f"{request} --no-repeats", request, 2) for request in COUNTS),
    ("sequence 2 --length ..n --for 1e7 --term count", QUICK, 3),
    ("sequence 2 --length ..n --for 1e30 --term count", QUICK, 3),
    (f"{SWEEP} base,ratio,digit,length", f"{SWEEP} length", 2),
    (f"{PAIRS} count", f"{PAIRS} length", 2),
    ("find 1 --all --shift 5 --format csv", QUICK, 15),
    ("find any --base 1e18", QUICK, 4),
    ("find 5064620335321 --base 41255331166666274", QUICK, 3),
    ("find 704084122166721846286296789035301 --zeros any", QUICK, 4),
    ("find any --base 256 --shift 13 --length 42", QUICK, 4),
    *((request, QUICK, 4) for request in REFUSED),
    (f"{LONG} --count 10", QUICK, 3),
    (f"{LONG} --start -10", QUICK, 3),
    ("digits 2 --periods 1e9 --decimal --start 5e9 --count 10", QUICK, 3),
    (
        "digits 2 --base 131073 --periods 1e9 --count 1e7",
        "digits 2 --base 131071 --periods 1e9 --count 1e7",
        2.5,
    ),
]


def _job(arguments):
    return Job([COMMAND, *arguments.split()], status=1 if arguments in REFUSED else 0)


def corners():
    yield "Request", "Time", "Against", "Time", "Ratio"
    yield ("---",) * 5
    ours, gp = in_turns(_job(SEQUENCE), to_file(SEQUENCE_IN_GP))
    assert ours.digest == gp.digest, "The sequences differ."
    yield _row(SEQUENCE, ours, "PARI/GP", gp, 3)
    for request, against, bound in CORNERS:
        ours, other = in_turns(_job(request), _job(against))
        yield _row(request, ours, f"`{against}`", other, bound)


def _row(request, ours, against, other, bound):
    ratio = verdict(ours.seconds / other.seconds, bound)
    return f"`{request}`", f"{ours.seconds:.2f} s", against, f"{other.seconds:.2f} s", ratio
