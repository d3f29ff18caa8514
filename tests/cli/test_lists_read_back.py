"""A list of P that the product writes, as CSV or as a b-file, is read back as the same numbers."""

import json

import pytest

BASES = [2, 10, 12, 16, 36, 37, 1000, 10**18]
WRITINGS = [(base, notation) for base in BASES for notation in ("auto", "list")] + [(12, "dozenal")]


def records(run, command, stdin=None):
    result = run(f"{command} --format json", stdin=stdin)
    assert result.exit_code < 2, result.stderr
    return json.loads(result.stdout)


def read_back(run, text, options=""):
    return [(row["p"], row["base"]) for row in records(run, f"check --each - {options}", text)]


def questions(base):
    """Questions with short answers: of one digit, of two, and with leading zeros."""
    yield f"1 --digit {min(base - 1, 11)} --max-length 2"
    yield f"1 --digit {base - 1}"
    yield f"{base} --zeros any --digit 1 --length 2"
    if base <= 1000:
        yield "2 --zeros any --digit 1"


@pytest.mark.parametrize(("base", "notation"), WRITINGS)
def test_the_csv_of_find(run, base, notation):
    for question in questions(base):
        command = f"find {question} --all --base {base}"
        expected = [(row["p"], row["base"]) for row in records(run, command)]
        text = run(f"{command} --notation {notation} --format csv").stdout
        assert read_back(run, text) == expected


@pytest.mark.parametrize(("base", "notation"), WRITINGS)
def test_the_csv_of_check(run, base, notation):
    values = f"--decimal --base {base} 1 11 {base - 1} {base + 11} 102564 1/7 1/239"
    expected = [(row["p"], row["base"]) for row in records(run, f"check --each {values}")]
    text = run(f"check --each {values} --notation {notation} --format csv").stdout
    assert read_back(run, text) == expected


def sequences(base):
    """Sequences in one base: with missing terms, with leading zeros, and of one term."""
    if base <= 1000:
        yield "n --for 1..4 --zeros any --digit 1"
    if 2 < base <= 1000:
        yield "n --for 2..7 --digit 3"
    yield "1 --length n --digit 1 --for 1..4"
    yield "1 --length n --digit 1 --for 3..3"


def terms(run, sequence):
    return [row["p"] for row in records(run, f"{sequence} --term p") if row["p"] is not None]


@pytest.mark.parametrize("base", BASES)
def test_the_csv_of_a_sequence(run, base):
    for question in sequences(base):
        sequence = f"sequence {question} --base {base}"
        text = run(f"{sequence} --term p --format csv").stdout
        assert [p for p, _ in read_back(run, text, f"--base {base}")] == terms(run, sequence)


@pytest.mark.parametrize("format", ["csv", "bfile"])
@pytest.mark.parametrize("base", BASES)
def test_the_values_of_a_sequence(run, base, format):
    for question in sequences(base):
        sequence = f"sequence {question} --base {base}"
        text = run(f"{sequence} --term p_decimal --format {format}").stdout
        options = f"--base {base}"
        if format == "bfile":
            options += " --decimal"
        if len(text.splitlines()) == 1:  # One row cannot show that it counts.
            options += " --column 2"
        without_zeros = [p.lstrip("0,") for p in terms(run, sequence)]
        assert [p for p, _ in read_back(run, text, options)] == without_zeros


@pytest.mark.parametrize("base", [2, 10, 12, 16, 36])
def test_a_b_file_of_digits(run, base):
    text = run(f"sequence 1 --length n --digit 1 --for 1..4 --base {base} --term p --format bfile")
    numbers = [p for p, _ in read_back(run, text.stdout, f"--base {base}")]
    assert numbers == ["1", "11", "111", "1111"]


def test_a_b_file_of_one_short_term_gets_a_note_that_names_the_column(run):
    text = run("sequence any --base 16 --for 3..3 --format bfile").stdout
    assert "--column 2" in run("check --each - --base 16 --decimal", stdin=text).stderr


def test_a_b_file_that_opens_with_missing_terms(run):
    text = run(
        "sequence 2 --length n --for 1..5 --base 16 --digit 2 --term p --format bfile"
    ).stdout
    assert read_back(run, text, "--base 16") == [("10842", "16")]
