"""`check` on text that was pasted from elsewhere: prose, code, OEIS, spreadsheets and LaTeX."""

import re

import pytest

PAIR = ["102564", "142857"]


def lines_at_fault(outcome):
    return [int(line) for line in re.findall(r"(?m)^line (\d+):", outcome.messages)]


@pytest.mark.parametrize(
    ("text", "options", "lines"),
    [
        ("102564\nthese seven words are not a number\n142857\n", "", [2]),
        ("102564, 12x4, 13x5\n14x6, 15x7, 142857\n", "", [1, 2]),
        ("102564, 1, 2, 142857\n", "--shift 2", [1]),
        ("%S A000001 102564,x,y,142857\n", "", [1]),
    ],
)
def test_a_line_gets_one_message_however_many_fields_are_at_fault(each, text, options, lines):
    outcome = each(text, options)
    assert (outcome.status, outcome.numbers) == (2, PAIR)
    assert lines_at_fault(outcome) == lines
    assert "--column" not in outcome.messages


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("{} * 4 = 410256", 1),
        ("a(1) = {}", 3),
        ("Dyson: {}, and more", 2),
        ("first,{},yes", 2),
        ("{} -> 410256", 1),
    ],
)
@pytest.mark.parametrize(("base", "numbers"), [(10, PAIR), (16, ["10842", "13B13B"])])
def test_numbers_among_words_or_signs_get_advice_that_works(each, row, place, base, numbers):
    text = "\n".join(map(row.format, numbers))
    outcome = each(text, f"--base {base}")
    assert lines_at_fault(outcome) == [1, 2]
    assert outcome.messages.count("--column") == 2
    assert each(text, f"--base {base} --column {place}") == (0, numbers, "")


def test_numbers_among_signs_are_still_checked(each):
    assert each("102564 * 4 = 410256").numbers == ["102564", "4", "410256"]


@pytest.mark.parametrize(
    "line",
    [
        "nums = [123456,",
        "the first of them is 123456",
        "the first of them is 123,456.",
        "my numbers, in order, are 123456",
    ],
)
def test_a_long_number_among_words_is_checked_and_is_no_heading(each, line):
    outcome = each(f"{line}\n 142857]\n")
    assert (outcome.status, outcome.numbers) == (2, ["123456", "142857"])
    assert lines_at_fault(outcome) == [1]


@pytest.mark.parametrize(
    ("line", "base"),
    [
        ("nums={123456,", 10),
        ("nums = np.array((123456,", 10),
        ("the answer:123456", 10),
        ("nums = [13, 17,", 10),
        ("the first is 123459", 8),
        ("the first is 13B13B", 16),
        ("nums = [(1, 2),", 16),
        ("the first is 12,345", 1000),
    ],
)
def test_a_first_line_of_data_is_never_dropped_in_silence(each, line, base):
    outcome = each(f"{line}\n11\n", f"--base {base}")
    assert (outcome.status, outcome.numbers[-1]) == (2, "11")
    assert lines_at_fault(outcome) == [1]


@pytest.mark.parametrize(
    "title", ["Terms of A034089", "Exported on 2024-01-15", "a(n) for n = 1..10000", "nums = ["]
)
def test_a_title_may_have_figures_that_are_no_number(each, title):
    assert each(f"{title}\n102564\n142857\n")[:2] == (0, PAIR)
