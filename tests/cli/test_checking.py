"""Checking files, fractions, and numbers that were meant another way."""

import json

import pytest

DYSON = "105263157894736842"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def checked(result):
    return [line.split()[0] for line in result.stdout.splitlines()]


def test_an_argument_that_names_a_file_is_read_as_that_file(run, folder):
    (folder / "number.txt").write_text("105263157\n894736842\n", encoding="utf-16")
    assert run("check number.txt").stdout.startswith("Parasitic in base 10, with λ = 2.")


def test_each_file_is_a_list_of_its_own(run, folder):
    (folder / "table.csv").write_text("p,q\n102564,410256\n")
    (folder / "b1.txt").write_text("1 128205\n2 142857\n")
    result = run("check --each table.csv 153846 b1.txt")
    assert checked(result) == ["102564", "153846", "128205", "142857"]


def test_among_several_arguments_a_message_names_its_file(run, folder):
    (folder / "list.txt").write_text("102564\n12x4\n")
    assert run("check --each 142857 list.txt").stderr.startswith("'list.txt', line 2: ")


@pytest.mark.parametrize("command", ["check", "check --each"])
def test_a_file_with_a_known_suffix_is_that_file_even_in_base_36(run, folder, command):
    (folder / "out.csv").write_text("ZY\n")
    result = run(f"{command} out.csv --base 36 --format csv")
    assert (result.stdout.split()[1][:3], result.stderr) == ("ZY,", "")


@pytest.mark.parametrize("command", ["check", "check --each"])
@pytest.mark.parametrize(("name", "p"), [("123456", "123456"), ("0.(12)", "12")])
def test_any_other_file_whose_name_is_a_number_is_in_doubt(run, folder, command, name, p):
    (folder / name).write_text("142857\n")
    result = run(f"{command} {name}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "For the file, put ./ before it. For the number, put P= before it." in result.stderr
    assert "\n142857," in run(f"{command} ./{name} --format csv").stdout
    assert f"\n{p}," in run(f"{command} P={name} --format csv").stdout


def test_a_mistyped_files_name_gets_no_verdict_in_base_36(run, folder):
    result = run("check out.csv --base 36")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "P = OUTCSV" in run("check P=out.csv --base 36").stdout


def test_a_parasitic_number_is_never_taken_for_a_file(run, folder):
    (folder / "102564").write_text("142857")
    assert checked(run("check --each 102564")) == ["102564"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("lost", "neither a number nor a file"),
        ("lost.txt", "Cannot read the file 'lost.txt'"),
        ("lost.txt 142857", "Cannot read the file 'lost.txt'"),
        (".", "Cannot read the file"),
    ],
)
def test_a_file_that_cannot_be_read_is_bad_input(run, folder, name, words):
    (folder / "list.txt").write_text("102564\n")
    result = run(f"check --each {name} list.txt")
    assert result.exit_code == 2
    assert words in result.stderr


def test_a_value_in_decimal_is_judged_in_the_base(run):
    assert "P = 10842\n" in run("check 67650 --base 16 --decimal").stdout


@pytest.mark.parametrize("text", ["", "abc"])
def test_with_no_verdict_a_file_keeps_what_it_has(run, tmp_path, text):
    path = tmp_path / "verdicts.csv"
    path.write_text("KEEP")
    assert run("check", "--each", "-", "-o", path, stdin=text).exit_code == 2
    assert path.read_text() == "KEEP"


def test_text_has_a_line_for_each(run):
    assert run("check --each 102564 12").stdout == (
        "102564  Parasitic in base 10, with λ = 4.\n"
        "12  Not parasitic in base 10: Q is not a whole multiple of P.\n"
    )


def test_csv_has_a_row_for_each(run):
    assert run("check --each 1,221 --base 1000 --format csv").stdout == (
        'p,base,parasitic,ratio,length,cyclic\n"1,221",1000,true,181,2,false\n'
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (f"{DYSON} --base 16", "In base 10 the same digits are parasitic, with λ = 2."),
        ("588235294117647", "cyclic with a 0 in front:\n        0588235294117647"),
        ("588235294117647", "with 16 digits it is cyclic: multiplying it by 1 to 16 only rotates"),
        ("142857", "It is a cyclic number: multiplying it by 1 to 6 only rotates its digits."),
        ("102564", "not a cyclic number, which would mean that multiplying it by 1 to 6 only"),
        ("7", "It is not a cyclic number."),
        ("1/17", "Cyclic. Not parasitic in base 10: P starts with 0."),
        ("1/17", "Rotations that are whole multiples of P:"),
        ("0" * 17 + "1", "Rotations that are whole multiples of P:"),
        ("0" * 19 + "1", "whole multiples of P, up to 10^18 times:"),
        ("0.(142857142857)", "P = 142857\n"),
        ("0.(13) --base 5", "Parasitic in base 5"),
        ("2/31 --base 16", "P = 10842\n"),
        ("102564", "gives 4/39."),
        ("0" * 2999 + "1", "Q/P takes 3,000 decimal digits"),
        ("1/28", "repeating part, which comes after 0.03.\n"),
        ("3227/555", "comes after 5.8.\n"),
        ("22/7", "comes after 3.\n"),
        ("0.1(6)", "comes after 0.1.\n"),
        ("1/6 --base 16", "comes after (0.2)_16.\n"),
        ("0.(3146)_8", "Parasitic in base 8, with λ = 2."),
        ("1/8", "'1/8' ends in base 10"),
        ("0.5(0)", "'0.5(0)' ends in base 10"),
        ("0.(3146)_8 --base 10", "written in base 8"),
        ("1/1000000007", "10^6 digits"),
    ],
    ids=lambda text: text[:20],
)
def test_what_a_report_says(run, arguments, words):
    assert words in run(f"check {arguments}").output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("588235294117647 --format json", "in front: 0588235294117647"),
        (f"{DYSON} --base 16 --format csv", "In base 10"),
        ("1/28 --format csv", "comes after 0.03."),
        ("--each 1/7 1/28", "line 2: P is the fraction's repeating part, which comes after 0.03."),
    ],
)
def test_what_has_no_place_among_the_results_goes_to_standard_error(run, arguments, words):
    assert words in run(f"check {arguments}").stderr


@pytest.mark.parametrize(
    ("typed", "usual", "p"),
    [
        ("0.[142857]", "0.(142857)", "142857"),
        (r"0.\overline{142857}", "0.(142857)", "142857"),
        (r"$0.1\bar{6}$", "0.1(6)", "6"),
        ("0.1[6]", "0.1(6)", "6"),
        ("0.[13b]_16", "0.(13B)_16", "13B"),
    ],
)
@pytest.mark.parametrize("command", [["check"], ["check", "--each"]])
def test_another_mark_for_the_repeating_part_is_told_the_one_that_works(
    run, command, typed, usual, p
):
    result = run(*command, typed)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"round brackets: '{usual}'" in result.stderr
    assert f"\n{p}," in run(*command, usual, "--format", "csv").stdout


def test_a_fraction_gives_the_same_json_as_its_repeating_part(run):
    of_fraction = json.loads(run("check 1/28 --format json").stdout)
    assert of_fraction == json.loads(run("check 571428 --format json").stdout)


def test_a_column_of_names_is_not_checked_in_place_of_one_named_n(run):
    assert "--column" in run("check --each -", stdin="name,n\nfirst,102564\n").stderr
    assert run("check --each - --column n", stdin="name,n\nfirst,102564\n").exit_code == 0
