"""Checking lists, fractions, and numbers that were meant another way."""

import json

import pytest

from parasitic.reading import decode_lines

DYSON = "105263157894736842"


def each(run, text, options=""):
    result = run(f"check --each - --format json {options}", stdin=text)
    return result.exit_code, [record["p"] for record in json.loads(result.stdout)], result.stderr


@pytest.mark.parametrize(
    ("text", "status", "numbers"),
    [
        ("102564\n\n128205\n123456\n", 1, "102564 128205 123456"),
        ("102564, 128205;142857\t153846", 0, "102564 128205 142857 153846"),
        ("102564,128205,142857,", 0, "102564 128205 142857"),
        ("102,564\n105,263,157,894,736,842\n", 0, f"102564 {DYSON}"),
        ("102,564, 128,205", 0, "102564 128205"),
        ("1234,567,890", 1, "1234 567 890"),
        ('[102564, "128,205"]', 0, "102564 128205"),
        ("(1, 3, 11)_16 10842 (base 16) 1/7", 0, "13B 10842 142857"),
        (f"# A b-file\r\n1 0\r\n2 {DYSON}\r\n3 -1\r\n4 102564 # four\r\n", 0, f"{DYSON} 102564"),
        ("1 102564\n2 128205\n142857 153846\n", 0, "102564 128205 142857 153846"),
        ("6,102564\n7,\n8,142857\n", 0, "102564 142857"),
        ("4 102564\n", 1, "4 102564"),
        ("102564 128205\n142857 153846\n", 0, "102564 128205 142857 153846"),
    ],
)
def test_what_parts_the_numbers_of_a_list(run, text, status, numbers):
    assert each(run, text) == (status, numbers.split(), "")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", " \xa0\n\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_b_file_saved_another_way_gives_the_same_verdicts(run, encoding, ending):
    text = ending.join(["# Célèbre", " 4  102564", "5\t142857", ""])
    assert each(run, text.encode(encoding)) == (0, ["102564", "142857"], "")


def test_lines_are_whole_however_the_bytes_arrive():
    data = "1↊\r\n23\r\n".encode("utf-16")
    assert list(decode_lines(bytes([byte]) for byte in data)) == ["1↊", "23", ""]


def test_what_cannot_be_read_is_named_and_the_rest_is_checked(run):
    status, numbers, errors = each(run, "n,p\n4,102564\n5,142857\n6,x\n")
    assert (status, numbers) == (2, ["102564", "142857"])
    assert {line[:7] for line in errors.splitlines()} == {"line 1:", "line 4:"}
    assert each(run, "# Nothing\n")[:2] == (2, [])


def test_above_base_ten_a_line_is_one_number_unless_it_is_decimal(run):
    assert each(run, "10842\n1,3,11\n", "--base 16") == (0, ["10842", "13B"], "")
    assert each(run, "67650 315", "--base 16 --decimal") == (0, ["10842", "13B"], "")
    assert run("check 67650 --base 16 --decimal").exit_code == 0


def test_above_base_ten_a_line_that_joins_numbers_gets_a_notice(run):
    assert "whole line, such as line 1" in each(run, "1 37\n2 163\n", "--base 11")[2]


@pytest.mark.parametrize("text", ["", "abc"])
def test_with_no_verdict_a_file_keeps_what_it_has(run, tmp_path, text):
    path = tmp_path / "verdicts.csv"
    path.write_text("KEEP")
    assert run("check", "--each", "-", "-o", path, stdin=text).exit_code == 2
    assert path.read_text() == "KEEP"


def test_text_and_csv_have_a_line_for_each(run):
    assert run("check --each 102564 12").stdout == (
        "102564  Parasitic in base 10, with λ = 4.\n"
        "12  Not parasitic in base 10: Q is not a whole multiple of P.\n"
    )
    assert run("check --each 1,221 --base 1000 --format csv").stdout == (
        'p,base,parasitic,ratio,length,cyclic\n"1,221",1000,true,181,2,false\n'
    )


def test_without_each_a_list_is_one_number_and_a_notice(run):
    for result in (
        run("check 102564 142857"),
        run("check -", stdin="102564\n142857\n"),
        run("check -", stdin="102564, 142857"),
    ):
        assert (result.exit_code, "--each" in result.stderr) == (1, True)
        assert "102564142857" in result.stdout
    assert run("check", "105 263 157 894 736 842").stderr == ""


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (f"{DYSON} --base 16", "In base 10 the same digits are parasitic, with λ = 2."),
        ("588235294117647", "cyclic with a 0 in front:\n        0588235294117647"),
        ("1/17", "Cyclic. Not parasitic in base 10: P starts with 0."),
        ("0.(142857142857)", "P = 142857\n"),
        ("0.(13) --base 5", "Parasitic in base 5"),
        ("2/31 --base 16", "P = 10842\n"),
        ("102564", "gives 4/39."),
        ("0" * 2999 + "1", "Q/P takes 3,000 decimal digits"),
        ("1/6", "'1/6' does not repeat from its first digit"),
        ("0.1(6)", "does not repeat from its first digit"),
        ("22/7", "not below 1"),
        ("1/1000000007", "10^6 digits"),
    ],
    ids=lambda text: text[:20],
)
def test_what_a_report_says(run, arguments, words):
    assert words in run(f"check {arguments}").output


def test_beside_data_the_hints_go_to_standard_error(run):
    assert "in front: 0588235294117647" in run("check 588235294117647 --format json").stderr
    assert "In base 10" in run(f"check {DYSON} --base 16 --format csv").stderr
