"""What each kind of export holds, in each of its formats, against schoolbook arithmetic."""

import re

import pytest
from matplotlib.figure import Figure

import parasitic
from parasitic.api.questions import read_question
from parasitic.maths.across import Comparison
from parasitic.streams import finish
from parasitic_tui.services import across_exports, exports
from parasitic_tui.state.listing import Listing
from tests.oracles import schoolbook, spelled, value

PICTURES = ("png", "svg", "pdf")
# How a file of each format can be told from the others.
SIGNS = {
    "csv": r"\A\w+(,\w+)+\n",
    "json": r"\A[\[{]\n",
    "latex": r"\A\\documentclass|\A.*\\times",
    "markdown": r"(?m)^#+ ",
    "bfile": r"\A(\d+ \d+\n)+\Z",
}


def text_of(export, format):
    text = export.write(format, *export.ranges_for(format).values()).text()
    assert [name for name, sign in SIGNS.items() if re.search(sign, text)] == [
        name for name in SIGNS if name == format
    ]
    return text


def has_in_order(text, *groups):
    """Whether the text has each group of values in turn, with no other number within a group."""
    numbers = re.findall(r"\b[0-9A-F]*\d[0-9A-F]*\b", text.replace("b_0", ""))
    pattern = ".*".join(" " + " ".join(map(str, group)) + "(?= )" for group in groups)
    return bool(re.search(pattern, f" {' '.join(numbers)} "))


@pytest.fixture
def axes_of(monkeypatch):
    """The axes of an export's picture. Other tests make the files."""
    saved = []
    monkeypatch.setattr(
        Figure, "savefig", lambda figure, _, format, **__: saved.append((format, figure))
    )

    def axes_of(export, format):
        list(export.write(format, *export.ranges_for(format).values()).encoded())
        saved_as, figure = saved.pop()
        assert saved_as == format
        return figure.axes[0]

    return axes_of


def test_the_table_with_its_zero_cells(axes_of):
    table = parasitic.table(6, multipliers="3..5", digits="..4", zeros="any")
    columns, rows = range(3, 6), range(1, 5)
    n = {(m, d): len(schoolbook(6, m, d)) for m in columns for d in rows}
    export = exports.of_table(table, table, Listing.by_size(6).marks)["the table"]
    assert set(export.formats) == {"csv", "json", "text", "markdown", "latex", *PICTURES}
    for format in export.formats:
        if format in PICTURES:
            drawn = (10 ** axes_of(export, format).images[0].get_array()).round().tolist()
            assert drawn == [[n[m, d] for m in columns] for d in rows]
        elif format in ("csv", "json"):
            cells = [each for cell, length in n.items() for each in (*cell, length)]
            assert has_in_order(text_of(export, format), cells)
        else:
            body = [each for d in reversed(rows) for each in (d, *(n[m, d] for m in columns))]
            assert has_in_order(text_of(export, format), body)


def test_the_schema():
    table = parasitic.table(10, multipliers="5")
    export = exports.of_schema(table)["the schema"]
    long, short = (spelled(schoolbook(10, 5, digit), 10) for digit in (5, 7))
    assert set(export.formats) == {"text", "json", "markdown", "latex"}
    for format in export.formats:
        text = text_of(export, format)
        assert has_in_order(text, [5, 5, 6, 8, 9, len(long)])
        assert has_in_order(text, [5, 7, len(short)])
        assert format == "json" or has_in_order(text, [short], [int(short) * 5])


def test_a_number_its_lesson_its_digits_and_its_equation():
    digits = schoolbook(16, 9, 11)
    p, q = spelled(digits, 16), spelled([digits[-1], *digits[:-1]], 16)
    expected = {
        "the number": [[p, q]],
        "the lesson": [[p], [q]],
        "P": p,
        "Q": q,
        "P in decimal": str(value(digits, 16)),
        "Q in decimal": str(9 * value(digits, 16)),
        "the equation": f"({p})_16 × 9 = ({q})_16",
        "the equation as LaTeX": [[p, 16, 9, q, 16]],
    }
    offered = exports.of_number(parasitic.find(9, 11, base=16))
    assert list(offered) == list(expected)
    for name, export in offered.items():
        for format in export.formats:
            text = text_of(export, format)
            if isinstance(expected[name], str):
                assert text == expected[name] + "\n"
            else:
                assert has_in_order(text, *expected[name]), (name, format)


def test_the_sequences(axes_of):
    bases = range(4, 9)
    smallest = {
        base: min((schoolbook(base, 3, d) for d in range(3, base)), key=lambda p: value(p, base))
        for base in bases
    }
    expected = {
        "the sequence of N": {base: len(p) for base, p in smallest.items()},
        "the sequence of P, in decimal": {base: value(p, base) for base, p in smallest.items()},
    }
    _rows, *sequences = across_exports.of_bases(Comparison(3), bases).items()
    for name, export in sequences:
        terms = expected.pop(name)
        assert set(export.formats) == {
            "csv",
            "json",
            "text",
            "bfile",
            "markdown",
            "latex",
            *PICTURES,
        }
        for format in export.formats:
            if format in PICTURES:
                axes = axes_of(export, format)
                drawn = axes.lines[0].get_ydata()
                drawn = 10**drawn if "log scale" in axes.get_ylabel() else drawn
                assert list(drawn) == pytest.approx(list(terms.values()))
            else:
                lines = re.findall(r'(?m)^(?:n = |\| |{"n": ")?\d.*', text_of(export, format))
                lines = [line for line in lines if "kill" not in line]  # LaTeX does not print it.
                pairs = [re.findall(r"\b\d+", line) for line in lines]
                assert {int(pair[0]): int(pair[-1]) for pair in pairs} == terms
    assert not expected


def test_finds_list():
    cells = [schoolbook(16, m, d) for m in range(2, 16) for d in range(m, 16)]
    expected = [
        [spelled(p, 16), spelled([p[-1], *p[:-1]], 16)] for p in sorted(cells) if len(p) == 3
    ]
    listing = Listing(read_question("any", base=16, length=3))
    assert exports.of_list(listing) == {}
    finish(listing.reach(1))
    export = exports.of_list(listing)["the list"]
    assert set(export.formats) == {"csv", "json", "text", "latex"}
    for format in export.formats:
        assert has_in_order(text_of(export, format), *expected)
    assert text_of(export, "csv").count("\n") == 1 + len(expected)


def test_a_list_counts_its_progress_and_an_endless_one_is_not_offered():
    listing, endless = (Listing(read_question(4, length=length)) for length in (6, "6.."))
    for each in (listing, endless):
        finish(each.reach(7))
    assert exports.of_list(endless) == {}
    output = exports.of_list(listing)["the list"].write("csv")
    assert {output.share_done(0) for _ in output.texts()} >= {done / 6 for done in range(1, 7)}
    assert output.share_done(0) == 1
