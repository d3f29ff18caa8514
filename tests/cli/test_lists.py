"""How `check --each` reads a list: its wrappers, its rows, and the column to check."""

import re
import subprocess
import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from parasitic import InvalidInput
from parasitic.reading.lists import Style, read_list

DYSON = "105263157894736842"
PAIR = ["102564", "142857"]


@pytest.mark.parametrize(
    "text",
    [
        "102564\n\n142857\n",
        "102564, 142857",
        "102564;142857",
        "102564\t142857",
        "102564,142857,",
        "102,564\n142,857\n",
        "102,564, 142,857",
        '[102564, "142,857"]',
        "['102,564', '142857']",
        "{102564, 142857}",
        "(102564, 142857)",
        "(102564), (142857)",
        "[\n  102564,\n  142857\n]\n",
        "{102564,\n 142857};\n",
        "[(1, 102564),\n (2, 142857)]\n",
        "%S A034089 102564,\n%T A034089 142857\n",
        "- 102564\n* 142857\n",
        "•\t102564\n•\t142857\n",
        "1. 102564\n2. 142857\n",
        "1) 102,564\n2) 142,857\n",
        "(1) 102564\n(2) 142857\n",
        "| 102564 |\n|:--|\n| 142857 |\n",
        "| 4 | 102564 |\n| 5 | 142857 |\n",
        '102564,,\n,,\n"",""\n142857,,\n',
        "    P = 102564\n    P = 142857\n",
        "# Two of them\n102564 # four\n142857\n",
    ],
)
def test_wrappers_and_separators_are_no_part_of_a_number(each, text):
    assert each(text) == (0, PAIR, "")


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        ("1234,567,890", "", "1234 567 890"),
        ("%S A000040 233,257,263", "", "233 257 263"),
        ("%S A000027 1,2,\n%T A000027 2,3 # Two, more", "", "1 2 2 3"),
        ("%S A000027 10,11,12", "--base 16", "10 11 12"),
        ("%S A000027 104,208", "--base 1000 --decimal", "104 208"),
        ("[\n142855,\n142856,\n142857\n]", "", "142855 142856 142857"),
        ("(1, 3, 11)_16 10842 (base 16) 1/7", "", "13B 10842 142857"),
        ("(1, 3, 11)_16\n0.(3146)_8\n", "", "13B 3146"),
        ("12 (base 3)\n13 (base 5)\n", "", "12 13"),
        ("102564 128205\n142857 153846\n", "", "102564 128205 142857 153846"),
        ("2497, 186A35", "--base 12", "2497 186A35"),
        ("[2497;186A35]", "--base 12", "2497 186A35"),
        ('"2497","186A35"', "--base 12", "2497 186A35"),
        ("10842\n1, 3, 11\n[1, 3, 11]\n", "--base 16", "10842 13B 13B"),
        ("1. 1,221\n2. 2,442\n", "--base 1000", "1,221 2,442"),
        ("1) 1, 0, 37\n2) 8,34\n", "--base 60", "1,0,37 8,34"),
        ("BED\n10842\n", "--base 16", "BED 10842"),
        ("67650 315", "--base 16 --decimal", "10842 13B"),
        ("1, 0, 37, 4\n8;34,\n", "--base 60", "1,0,37,4 8,34"),
    ],
)
def test_what_parts_the_numbers_of_a_line(each, text, options, numbers):
    outcome = each(text, options)
    assert outcome.numbers == numbers.split()
    assert outcome.messages == ""


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        (f"# A b-file\r\n1 0\r\n2 {DYSON}\r\n3 -1\r\n4 102564 # four\r\n", "", f"{DYSON} 102564"),
        ("1 102564\n2 128205\n142857 153846\n", "", "102564 128205 142857 153846"),
        ("6,102564\n7,\n8,142857\n", "", "102564 142857"),
        ("1,13\n2,17\n3,260\n", "", "13 17 260"),
        ("1 0\n2 0\n3 2497\n4 0\n5 186A35\n", "--base 12", "2497 186A35"),
    ],
)
def test_of_a_b_file_only_the_terms_are_checked(each, text, options, numbers):
    assert each(text, options).numbers == numbers.split()


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", " \n\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_b_file_saved_another_way_gives_the_same_verdicts(each, encoding, ending):
    text = ending.join(["# Célèbre", " 4  102564", "5\t142857", ""])
    assert each(text.encode(encoding)) == (0, PAIR, "")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("102\xa0564\n", "cp1252"),
        ("nom;p\nZoé;102\xa0564\n", "cp1252"),
        ("nom;valeur\nZoé;102\xa0564\n", "cp1252"),
        ("1\xa0\xa0\xa0\xa0102564\n", "cp1252"),
        ("λ,p\n4,102564\n", "utf-16-le"),
        ("数字\n102564\n", "utf-16-le"),
        ("１０２５６４\n", "utf-16-be"),
    ],
)
@pytest.mark.parametrize("command", ["check -", "check --each -"])
def test_bytes_that_spoil_a_number_get_no_verdict(run, command, text, encoding):
    result = run(command, stdin=text.encode(encoding))
    assert (result.exit_code, result.stdout) == (2, "")
    assert "as UTF-8" in result.stderr


def test_a_spoilt_number_does_not_give_way_to_another_column(each):
    outcome = each("nom;valeur;année\nZoé;102\xa0564;1999\n".encode("cp1252"))
    assert outcome[:2] == (2, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Résultats\xa0:\nnom;p\nZoé;102564\n", "cp1252"), ("Шифры\nимя;число\nЯ;102564", "cp1251")],
)
def test_names_and_titles_in_an_old_code_page_do_no_harm(each, text, encoding):
    assert each(text.encode(encoding))[:2] == (0, ["102564"])


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Numbers\n102564\n142857\n", ""),
        ("2 parasitic numbers\n102564\n142857\n", ""),
        ("Some numbers below 1,000\n102564\n142857\n", ""),
        ("Report 2024\nThe 6-digit ones\n=====\n102564\n142857\n", ""),
        ("Parasitic numbers, base ten\n4 102564\n5 142857\n", ""),
        ("n a(n)\n4 102564\n5 142857\n", ""),
        ("name,number\nfirst,102564\nsecond,142857\n", ""),
        ("Results,,\n,,\nname;P;Q\nfirst;102564;410256\nsecond;142857;714285\n", ""),
        ("Results, final, sorted\nname,number\nfirst,102564\nsecond,142857\n", ""),
        ('n\tnote\tvalue\n4\t\t102,564\n9\t"a\tb"\t142857\n', ""),
        ("| # | λ | P |\n|---|---|--:|\n| 1 | 4 | 102564 |\n| 2 | 5 | 142857 |\n", ""),
        (",p\n3,102564\n9,142857\n", ""),
        ("n,value\n1,\n2,0\n3,-1\n4,102564\n5,142857\n", ""),
        ("before,after\n25641,102564\n428571,142857\n", "--column AFTER"),
        ("before,after\n25641,102564\n428571,142857\n", "--column 2"),
        ("p,q\n25641,102564\n428571,142857\n", "--column q"),
        ("value\n102564\n142857\n", "--column value"),
    ],
)
def test_headings_get_one_note_and_leave_the_status_alone(each, text, options):
    outcome = each(text, options)
    assert outcome.numbers == PAIR
    assert outcome.status == 0
    assert re.fullmatch("Note: .*heading.*\n", outcome.messages)


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        ("n,p_decimal\n1,260\n2,315\n", "--base 16", ["104", "13B"]),
        ("p_decimal\n260\n315\n", "--base 16", ["104", "13B"]),
        ("n,p\n1,ZZ\n", "--base 36", ["ZZ"]),
        ('Base,number\n16,13B\n1000,"1,221"\n', "", ["13B", "1,221"]),
        ("base,p_decimal\n16,315\n5,8\n", "", ["13B", "13"]),
        ("base,p_decimal\n16,315\n", "--base 10", ["315"]),
    ],
)
def test_a_header_says_how_its_numbers_are_written(each, text, options, numbers):
    assert each(text, options).numbers == numbers


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", "  ", " | "])
def test_a_column_number_parts_rows_that_have_no_header(each, separator):
    text = f"first{separator}102564\n9{separator}142857\n"
    assert each(text, "--column 2") == (0, PAIR, "")


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("12x4\n102564\n", 1),
        ("12x4\nNumbers\n102564\n", 1),
        ("19 (base 8)\n102564\n", 1),
        ("102564 abc\n", 1),
        ("Dyson: 102564\n", 1),
        ("102564\nNumbers\n", 2),
        ("102564\n12(34)\n", 2),
        ("n,p\n4,102564\n6,x\n", 3),
        ("n,p\n4,102564\n5,142,857\n", 3),
        ("n,p\n4,102564\n142857\n", 3),
        ("name,p\nfirst,12x4\nsecond,102564\n", 2),
        ("name,p\nfirst,\nsecond,102564\n", 2),
        ("base,p\n#N/A,11\n10,102564\n", 2),
        ("base,p\n1,11\n10,102564\n", 2),
        ("name,number,base\nfirst,142857,\nsecond,102564,10\n", 2),
    ],
)
def test_what_cannot_be_read_is_named_and_the_rest_is_checked(each, text, line):
    outcome = each(text)
    assert outcome.status == 2
    assert outcome.numbers == ["102564"]
    assert re.findall(r"(?m)^line (\d+):", outcome.messages) == [str(line)]


@pytest.mark.parametrize("line", ["102564 (Dyson number)", "102564, the one"])
def test_a_long_number_with_a_remark_after_it_is_no_title(each, line):
    outcome = each(f"{line}\n142857\n")
    assert outcome.status == 2
    assert outcome.numbers == PAIR


@pytest.mark.parametrize("text", ["", "# Nothing\n", "n,p\n", "Numbers\n"])
def test_a_list_with_no_number_is_bad_input(each, text):
    outcome = each(text)
    assert outcome.status == 2
    assert "no number to check" in outcome.messages


@pytest.mark.parametrize("options", ["", "--column later", "--column 3"])
def test_a_refusal_to_choose_a_column_lists_them(each, options):
    outcome = each("before,after\n102564,410256\n", options)
    assert outcome.status == 2
    assert re.search("'before' and 'after'.*--column", outcome.messages)


def test_a_first_row_of_words_is_not_taken_for_a_second_header(each):
    assert each("name,number\nfirst,NaN\nsecond,102564\n").status == 2


@pytest.mark.parametrize("command", ["sequence n --for 4..5", "find 4"])
def test_json_records_are_refused_as_what_they_are(run, each, command):
    outcome = each(run(f"{command} --format json").stdout)
    assert outcome.status == 2
    assert "is a JSON record" in outcome.messages


def test_a_column_name_needs_a_header(each):
    outcome = each("1,102564\n", "--column after")
    assert outcome.status == 2
    assert "No header names a column 'after'" in outcome.messages


def test_a_column_needs_a_list(run):
    assert "add --each" in run("check 102564 --column 1").stderr


@pytest.mark.parametrize("row", ["n,p\n1,{}", 'n,p\n1,"{}"', "[{}]"])
def test_a_row_may_be_longer_than_the_csv_modules_limit(run, row):
    result = run("check --each - --format csv", stdin=row.format("102564" * 50_000))
    assert result.stdout.endswith("\n,10,true,4,300000,false\n")


def test_a_long_cell_in_quotes_keeps_its_commas(run):
    text = 'p,base,note\n"' + ",".join(["1,221"] * 30_000) + '",1000,"a, b"\n'
    result = run("check --each - --format csv", stdin=text)
    assert result.stdout.endswith(",1000,true,181,60000,false\n")


@pytest.mark.parametrize(
    ("options", "writes"),
    [
        ("", ["1/7\n", "102564\n", "7\n"]),
        ("--base 16", ["1A3\n", "13B\n"]),
        ("", ["Шифры\n1/7\n", "102564\n"]),
        ("", ["n,p\n4,102564\n", "5,142857\n"]),
        ("", ["3 0\n4 102564\n", "5 142857\n"]),
    ],
)
def test_each_verdict_comes_before_the_next_line_is_sent(installed, options, writes):
    command = [installed("parasitic"), "check", "--each", "-", *options.split()]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        watchdog = threading.Timer(120, process.kill)  # Without it, a failure would be a hang.
        watchdog.start()
        verdicts = []
        for write in writes:
            process.stdin.write(write.encode())
            process.stdin.flush()
            verdicts.append(process.stdout.readline())
        watchdog.cancel()
    assert all(b"arasitic in base" in verdict for verdict in verdicts)


class Deaf:
    note = note_once = unreadable = staticmethod(lambda *_: None)


PIECES = [*"0127 \t\n\f\0,;|\"'()[]{}#-._", "102", "p", "n", "base", "abc", "%S A000001 ", "_16"]
PIECES += ["%N ", "#,p\n", '"\n', "$", "\\,", "{,}", "="]


@given(
    st.lists(st.sampled_from(PIECES), max_size=20).map("".join),
    st.sampled_from([None, 12, 36, 1000]),
    st.sampled_from([None, 1, 2, "p"]),
)
def test_any_text_gives_entries_or_invalid_input(text, base, column):
    lines = text.split("\n")
    try:
        numbered = [entry.line for entry in read_list(lines, Style(base), column, Deaf())]
    except InvalidInput:
        return
    assert numbered == sorted(numbered)
    assert set(numbered) <= set(range(1, len(lines) + 1))


@pytest.mark.parametrize(
    "text",
    [
        "guess,date\n102564,25.03.2009\n",
        "date,guess\n2009.03.25,102564\n",
        "guess;from;to\n102564;1.3.09;25.3.09\n",
        "name,number,year\nfirst,102564,1999\n",
        "year,Number\n1999,102564\n",
    ],
)
def test_a_date_or_the_name_number_settles_an_unclear_column(each, text):
    assert each(text).numbers == ["102564"]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("guess,year\n102564,1999\n", ""),
        ("Number,Parasitic\n1,102564\n", ""),
        ("Number,Parasitic\n999,102564\n", ""),
        ("number,number\n102564,142857\n", ""),
        ("guess,digits\n1.2.3,25.03.20\n", "--base 60"),
    ],
)
def test_a_column_that_stays_unclear_is_asked_for(run, text, options):
    result = run(f"check --each - {options}", stdin=text)
    assert result.exit_code == 2
    assert "--column" in result.stderr
