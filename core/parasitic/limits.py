"""Every limit, stated once. Past one comes a `TooLarge` that names it."""

from parasitic.errors import TooLarge, option

BASE = 10**18
MODULUS = 10**36  # Below this, factoring takes milliseconds. FLINT can hang at 45 digits.
TYPED_DIGITS = 1000  # Of a count, a position or a ratio's terms.
ANY_COUNT = range(1, 10**TYPED_DIGITS)  # A range that is left open runs to the end of this.
BUILT_DIGITS = 10**8  # Decimal digits of a number held whole. GMP aborts when memory runs out.
LAID_OUT_CELLS = 10**6
DRAWN_CELLS = 10**7  # Past this a picture is drawn as spots, and is not refused.
DRAWN_TERMS = 10**6
COLUMNS = 10**5  # Multipliers that a search may try one by one.
WHOLLY_FACTORED_BASE = 20_000  # Up to here the explorer factors every column of a table.
FIRST_RANK = 10**7  # The answers before it are counted off one by one.
LISTED_ROWS = 10**6  # The explorer keeps every row of a list that it has passed.
MARKED_CELLS = 10**5  # Past this the marks are cut short, and are not refused.
WALKED_DIGITS = 10**8  # Of one period, to count a digit in it.
CHECKED_DIGITS = 10**6
CHECKED_CHARACTERS = CHECKED_DIGITS * len(f"{BASE}, ")  # The longest that they can be as text.
COPIED_CHARACTERS = 10**6
PRINTED_DIGITS = 100_000  # Past this a report shows head and tail, and is not refused.
VERDICT_DIGITS = 1000  # The same for the verdict on a checked number, as text.
PAGE_DIGITS = 200  # The same for a lesson or a schema. The paper's longest number has 143.


def is_open_ended(counts: range) -> bool:
    """Whether a range of counts was given with no end, as 7.. is."""
    return counts.stop == ANY_COUNT.stop


def power(limit: int) -> str:
    """Write a limit as a power of ten."""
    return f"10^{len(str(limit)) - 1}"


def exceeded(subject: str, limit: int, unit: str = "", advice: str = "") -> TooLarge:
    """The refusal for `subject`, which is past `limit`."""
    bound = f"{power(limit) if limit >= 10**6 else f'{limit:,}'} {unit}".rstrip()
    return TooLarge(f"{subject} is past the limit of {bound}. {advice}".rstrip())


def modulus_exceeded() -> TooLarge:
    return exceeded(
        f"The modulus, which grows with base^shift and with the figures in the {option('ratio')},",
        MODULUS,
        advice=f"Choose a simpler {option('ratio')}, a smaller base or a smaller shift.",
    )
