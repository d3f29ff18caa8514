"""Numbered rows may be in other bases than they were read in, as those of `sequence` often are."""

from collections.abc import Callable, Iterator

from parasitic import Check, InvalidInput
from parasitic.errors import option, quoted
from parasitic.reading.lists import Entry, Style

Checker = Callable[[str, Style], Check]
NEEDS_AN_INDEX = (
    f"{option('base', 'n')} needs numbered rows: an index and a term on each line, or a table that "
    "opens with a column n and has no column base."
)


def in_its_base(entry: Entry) -> Entry:
    """An entry with the base of its index, if that was asked for."""
    if not entry.style.by_index:
        return entry
    if entry.n is None:
        raise InvalidInput(f"It is not an index and a term, as {option('base', 'n')} needs.")
    return entry._replace(style=entry.style.at(entry.n))


def require_no_better_reading(entry: Entry, asked: Style, check: Checker) -> None:
    """Refuse a list whose row is not parasitic as it was read, but is in another likely way."""
    assert entry.n is not None
    for_the_same = option("column", entry.column) if _has_a_base(asked) else option("base", 10)
    for flags, style in _other_readings(entry.style, asked):
        try:
            style, as_read = style.at(entry.n), entry.style.at(entry.n)
            is_parasitic = check(entry.text, style).parasitic
        except InvalidInput:
            continue
        if is_parasitic:
            raise InvalidInput(
                f"On line {entry.line}, {quoted(entry.text)} was read {_in_words(as_read)}, but it "
                f"is parasitic if it is read {_in_words(style)}. To read the rows that way, add "
                f"{flags}. To keep the first reading, add {for_the_same}."
            )


def _has_a_base(asked: Style) -> bool:
    """Whether --base was given, as a number or as n."""
    return asked.base is not None or asked.by_index


def _other_readings(style: Style, asked: Style) -> Iterator[tuple[str, Style]]:
    """Each other likely style of a row, after the flags that would ask for it."""
    flags = []
    if not _has_a_base(asked):
        flags, style = [option("base", "n")], style._replace(by_index=True)
        yield flags[0], style
    if not style.decimal:
        yield " ".join([*flags, option("decimal")]), style._replace(decimal=True)


def _in_words(style: Style) -> str:
    base = style.base or 10
    if style.written_in == base:
        return f"as digits of base {base}"
    return f"as a value in decimal, to be judged in base {base}"
