"""`check` on text that was pasted from elsewhere: prose, code, OEIS, spreadsheets and LaTeX."""

import csv
import io
import json
import re
import zipfile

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
    assert outcome.status == 2
    assert "--column" in outcome.messages
    assert each(text, f"--base {base} --column {place}") == (0, numbers, "")


def test_numbers_among_signs_are_still_checked(each):
    assert each("102564 * 4 = 410256").numbers == ["102564", "4", "410256"]


@pytest.mark.parametrize(
    ("title", "number", "base"),
    [
        ("Numbers below 1000000", "1000000", 10),
        ("First 10000 terms", "10000", 10),
        ("Student ID: 20231234", "20231234", 10),
        ("the first of them is 123,456.", "123,456", 10),
        ("my numbers, in order, are 123456", "123456", 10),
        ("the answer:123456", "123456", 10),
        ("the first is 123459", "123459", 8),
        ("the first is 13B13B", "13b13b", 16),
        ("the first is 12,345", "12,345", 1000),
    ],
)
@pytest.mark.parametrize("rows", ["11\n", "name,p\na,11\n"])
def test_a_titles_long_number_is_quoted_and_not_checked(each, title, number, base, rows):
    outcome = each(f"{title}\n{rows}", f"--base {base}")
    assert outcome[:2] == (1, ["11"])
    assert re.fullmatch(f"Note: .* The number '{number}' there is not checked.\n", outcome.messages)


@pytest.mark.parametrize(("count", "ending"), [(5, "'10003' and '10004'"), (9, "'10004' and more")])
def test_the_note_quotes_the_first_few_numbers_of_all_the_titles(each, count, ending):
    titles = "".join(f"Made on day {10000 + day}\n" for day in range(count))
    outcome = each(f"{titles}1 102564\n2 142857\n")
    assert outcome[:2] == (0, PAIR)
    assert outcome.messages.endswith(f" {ending} there are not checked.\n")


def test_a_row_with_a_long_number_is_no_title_if_its_column_has_only_letters(each):
    assert each("hex,BED,102564\n", "--base 16 --column 2") == (1, ["BED"], "")


@pytest.mark.parametrize(
    ("line", "base"), [("nums={123456,", 10), ("nums = [13, 17,", 10), ("nums = [(1, 2),", 16)]
)
def test_a_line_that_opens_a_list_is_no_title(each, line, base):
    outcome = each(f"{line}\n11\n", f"--base {base}")
    assert (outcome.status, outcome.numbers[-1]) == (2, "11")
    assert lines_at_fault(outcome) == [1]


@pytest.mark.parametrize("line", ["nums = {%s, %s}", "nums=(%s, %s);", "int a[] = {%s,\n%s};"])
@pytest.mark.parametrize(("base", "numbers"), [(10, PAIR), (16, ["10842", "13B13B"])])
def test_the_brackets_of_a_named_list_hide_no_number(each, line, base, numbers):
    outcome = each(line % tuple(numbers), f"--base {base}")
    assert (outcome.status, outcome.numbers, lines_at_fault(outcome)) == (2, numbers, [1])


@pytest.mark.parametrize(
    "text",
    [
        "'102564\n'1/7\n",
        "'102,564, '142,857\n",
        "1 '102564\n2 '0\n3 '142857\n",
        "name,number\na,'102564\nb,’142857\n",
        "year,number\n'24,102564\n'25,142857\n",
        "'24 report\n102564\n142857\n",
    ],
)
def test_a_spreadsheets_apostrophe_is_no_part_of_a_number(each, text):
    assert each(text)[:2] == (0, PAIR)


def test_an_apostrophe_does_not_split_a_list_of_digits(run, each):
    assert each("'1, 3, 11", "--base 16") == (0, ["13B"], "")
    assert run("check '102564").exit_code == 0


@pytest.mark.parametrize(
    "text",
    [
        *["1.05263E+17", "1E+17", "name,number\nDyson,1.05263E+17", "n;p\n2;1,05263E+17"],
        "name,number\nDyson,1052631578947368.0",
    ],
)
@pytest.mark.parametrize("base", [10, 16])
def test_a_number_that_a_spreadsheet_has_rounded_is_refused_as_such(each, text, base):
    outcome = each(text, f"--base {base}")
    assert outcome[:2] == (2, [])
    assert "spreadsheet rounds a long number to this form" in outcome.messages


@pytest.mark.parametrize(
    ("text", "options", "numbers"),
    [
        ("name,p\na,102564.0\n", "", "102564"),
        ("p\n102564.0\n999999999999999.0\n", "", "102564 999999999999999"),
        ("name,guess\na,13.0\n", "", "13"),
        ("guess,score\n102564,3.0\n", "", "102564"),
        ("n,p\n1.0,\n2.0,0.0\n3.0,-1.0\n4.0,102564.0\n", "", "102564"),
        ("a,102564.0\n", "--column 2", "102564"),
        ("base,p_decimal\n16.0,315.0\n", "", "13B"),
    ],
)
def test_a_data_frames_whole_number_is_read_in_a_table(each, text, options, numbers):
    outcome = each(text, options)
    assert outcome.status < 2
    assert outcome.numbers == numbers.split()


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("102564.0\n", ""),
        ("name,p\na,102564.5\n", ""),
        ("name,p\na,10842.0\n", "--base 16"),
        ("guess,year\n102564.0,1999\n", ""),
        ("ratio,smallest\n2,1.05263E+17\n4,102564\n", ""),
        ("guess,year\n105263157894736848.0,1999\n", ""),
    ],
)
def test_any_other_point_or_an_unclear_column_gets_no_verdict(each, text, options):
    assert each(text, options)[:2] == (2, [])


@pytest.mark.parametrize(
    "title", ["Terms of A034089", "Exported on 2024-01-15", "a(n) for n = 1..10000", "nums = ["]
)
def test_a_title_may_have_figures_that_are_no_number(each, title):
    assert each(f"{title}\n102564\n142857\n")[:2] == (0, PAIR)


def zipped(text):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as workbook:
        workbook.writestr("content.xml", text)
    return archive.getvalue()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (zipped("\n102564\n"), "a workbook (.xlsx or .ods)"),
        (bytes.fromhex("D0CF11E0A1B11AE1") + bytes(504), "a workbook (.xls)"),
        (b"{\\rtf1\\ansi\n102564}", "an RTF file"),
    ],
    ids=["zip", "xls", "rtf"],
)
@pytest.mark.parametrize("command", ["check -", "check --each -"])
def test_a_workbook_or_rtf_is_refused_as_what_it_is(run, command, content, kind):
    result = run(command, stdin=content)
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.match(rf"Error: The input is {re.escape(kind)}.* CSV .*\n$", result.stderr)


OEIS_ENTRY = """\
%I{0} #4 Jan 05 2020 10:11:12
%S{0} 102564,128205,
%T{0} 142857,
%U{0} 153846
%N{0} Numbers that grow 4 or 5 times, "or so.
%H{0} Table of n, a(n) for n = 1..100
%t{0} Select[Range[100000, 999999], grows]
%O{0} 1,1
%K{0} nonn,base
"""


@pytest.mark.parametrize("a_number", [" A000001", ""])
def test_of_an_oeis_entry_only_the_terms_are_checked(each, a_number):
    outcome = each(OEIS_ENTRY.format(a_number))
    assert outcome[:2] == (0, ["102564", "128205", "142857", "153846"])
    assert re.fullmatch("Note: line 1 is part of an OEIS entry.*\n", outcome.messages)


def test_the_terms_of_an_oeis_entry_alone_get_no_note(each):
    assert each("%S 102564,142857\n") == (0, PAIR, "")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("#,p,ratio\n1,102564,4\n2,142857,5\n", ""),
        ("#,number,ratio\n1,102564,4\n2,142857,5\n", "--column number"),
        ("#,number\n3,102564\n5,0\n9,142857\n", ""),
        ("#;number\n\n# A comment\n3;102564\n#;more\n9;142857\n", ""),
        ("#\tp\tratio\n1\t102564\t4\n2\t142857\t5\n", ""),
        ("# | p | ratio\n--|--|--\n1 | 102564 | 4\n2 | 142857 | 5\n", ""),
        ("Results, final\n#, p, ratio\n1, 102564, 4\n2, 142857, 5\n", ""),
        ("ratio\t#\tp\n4\t1\t102564\n5\t2\t142857\n", ""),
        ("ratio, p, #\n4, 102564, 1\n5, 142857, 2\n", ""),
        ("Row #,number\n3,102564\n9,142857\n", ""),
        ("#,note,p\n1,item #1,102564\n2,item #2,142857\n", ""),
        ("name,number\n#,comment\nfirst,102564\nsecond,142857\n", ""),
    ],
)
def test_a_hash_in_a_header_names_an_index(each, text, options):
    outcome = each(text, options)
    assert outcome[:2] == (0, PAIR)
    assert re.fullmatch("Note: .*heading.*column '(p|number)' is checked.\n", outcome.messages)


@pytest.mark.parametrize(
    "text",
    [
        "name,#\na,102564\nb,142857\n",
        "name,note,#\na,,102564\nb,,142857\n",
        "name,order #\na,102564\nb,142857\n",
        "n,#\n1,102564\n2,142857\n",
        "id,name\n102564,a\n142857,b\n",
        "| # | name |\n| 102564 | a |\n| 142857 | b |\n",
        "number,#\n102564,1\n142857,2\n",
        "number,#\n,1\n102564,2\n142857,3\n",
    ],
)
def test_a_column_named_like_an_index_holds_the_numbers_if_no_other_does(each, text):
    assert each(text)[:2] == (0, PAIR)


@pytest.mark.parametrize("index", ["#", "ID", "index"])
def test_an_index_is_not_checked_in_place_of_a_missing_or_mistyped_number(each, index):
    assert each(f"{index},guess\n1,N/A\n2,102564\n")[:2] == (2, ["102564"])
    assert each(f"{index},guess\n1,\n2,102564\n")[:2] == (0, ["102564"])
    assert each(f"{index},name,guess\n1,a,\n2,b,102564\n")[:2] == (2, [])
    assert each(f"{index},guess\n1,\n2,102564\n", "--column 1")[:2] == (1, ["1", "2"])


@pytest.mark.parametrize(
    "comment", ["#,p,ratio", "# n,p", "# p,id", "#,123456", "#,,", "# see #,p", '# He said, "so']
)
def test_any_other_hash_above_the_rows_opens_a_comment(each, comment):
    assert each(f"{comment}\n1,102564\n2,142857\n") == (0, PAIR, "")


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("place", range(3))
def test_whatever_a_csv_writer_puts_in_a_cell_is_text(each, delimiter, ending, place):
    notes = ["item #1", "two\nlines", 'a "b"\n\n# c\n', '\n"', "x, #y; z\t#", "1,2\n123456,7\n"]
    rows = [["the\nnote", "remark"], *([note, "then\n" + note] for note in notes)]
    for row, cell in zip(rows, ["p", *PAIR * 3], strict=True):
        row.insert(place, cell)
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    assert each(text.getvalue())[:2] == (0, PAIR * 3)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("rank,p\n#1,128205\n#2,153846\n3,102564\n4,142857\n", 2),
        ("p;ratio\n# The list\n102564;4\n# 128205;4\n142857;5\n", 4),
        ('p,note\n102564,a\n142857,b\n#128205,"c, d"\n', 4),
        ("| n | p |\n|--|--|\n#| 1 | 128205 |\n| 2 | 102564 |\n| 3 | 142857 |\n", 3),
        ("base,p\n10,102564\n#16,13B\n10,142857\n", 3),
    ],
)
def test_a_comment_that_looks_like_a_row_gets_one_note(each, text, line):
    outcome = each(text)
    assert outcome[:2] == (0, PAIR)
    assert re.findall(r"line (\d+), .* is read as a comment", outcome.messages) == [str(line)]
    rows = text.split("\n")
    rows[line - 1] = rows[line - 1].removeprefix("#")
    assert len(each("\n".join(rows)).numbers) == 3


@pytest.mark.parametrize(
    ("text", "hidden"),
    [
        ('p,note\n102564,"\n128205,"\n142857,"\n153846,"\n', "128205"),
        ('note,p\n",128205\n",102564\nx,142857\n', "128205"),
        ('p,note\n102564,"a\n153846,b\n179487,c"\n142857,d\n', "153846"),
    ],
)
def test_a_row_that_a_quote_has_swallowed_gets_one_note(each, text, hidden):
    outcome = each(text)
    assert outcome[:2] == (0, PAIR)
    assert re.findall(r"line 2 opens a quote.* '(\d+)' is not", outcome.messages) == [hidden]
    assert outcome.messages.count("opens a quote") == 1
    assert hidden in each(text.replace('"', "")).numbers


def test_each_kind_of_hidden_row_gets_its_own_note(each):
    outcome = each('p,note\n102564,a\n#128205,b\n142857,"\n153846,"\n')
    assert re.findall(r"Note: line (\d)", outcome.messages) == ["1", "3", "4"]


def test_a_comment_or_a_long_cell_that_hides_no_row_gets_no_note(each):
    outcome = each('a,p,b\n# a,p,b\n#1,123456\n"x\ny",102564,z\nx,142857,"y\nz"\n')
    assert (outcome.numbers, outcome.messages.count("Note:")) == (PAIR, 1)


def test_rows_after_a_line_break_in_quotes_keep_their_line_numbers(each):
    assert lines_at_fault(each('note,p\n"a\nb",12x4\nc,12x4\n')) == [2, 4]


@pytest.mark.parametrize(
    "text",
    [
        'note,p\n"a #1",102564 # four, "so\nb,142857 # five\n',
        "p,ratio\n102564,4\n142857 # no ratio, sorry\n",
        "p;ratio\n102564 # see 3; 4\n142857;5\n",
        "n,p,ratio\n3,0 # none, sorry\n4,102564,4\n5,142857,5\n",
        "name,number,ratio\na,102564 # no ratio, sorry\nb,142857,5\n",
        "Numbers, sorted\n1 102564 # four, the first\n2 142857\n",
        "name,p\n2024 #1,102564\n2024 #2,142857\n",
    ],
)
def test_a_comment_may_follow_a_row(each, text):
    assert each(text)[:2] == (0, PAIR)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ('"123456\n102564\n142857\n', 1),
        ('"123456\n102564\n"142857"\n', 1),
        ('note,p\n"oops,123456\nfine,102564\n"also fine",142857\n', 2),
    ],
)
def test_a_stray_quote_spoils_only_its_own_line(each, text, line):
    outcome = each(text)
    assert (outcome.numbers, lines_at_fault(outcome)) == (PAIR, [line])


def test_quotes_round_a_whole_list_do_not_make_it_one_cell(each):
    assert each('"""\n102564,\n142857\n"""\n') == (0, PAIR, "")


@pytest.mark.parametrize(
    ("number", "base", "p"),
    [
        (r"142\,857", 10, "142857"),
        ("$102{,}564$", 10, "102564"),
        (r"$$ P = 10\,25\,64 $$", 10, "102564"),
        (r"102,\!564", 10, "102564"),
        ("$1/7$", 10, "142857"),
        (r"$0.(142\,857)$", 10, "142857"),
        (r"$(10\,842)_{16}$", 16, "10842"),
        (r"$\mathrm{13B\,13B}$", 16, "13B13B"),
        ("1{,}221", 1000, "1,221"),
        (r"1,\,221,\,1,\,221", 1000, "1,221,1,221"),
    ],
)
def test_latexs_marks_are_no_part_of_a_number(run, each, number, base, p):
    alone = run("check", number, "--base", base, "--format", "json")
    assert (json.loads(alone.stdout)["p"], alone.stderr) == (p, "")
    assert each(number, f"--base {base}") == (0, [p], "")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (r"$102{,}564$, $142\,857$", ""),
        (r"$102564,\,142857$", ""),
        ("1 $102\\,564$\n2 $142{,}857$\n", ""),
        ("| $n$ | $P$ |\n|--|--|\n| $4$ | $102{,}564$ |\n| $9$ | $142\\,857$ |\n", ""),
        ("102\\,564 & 4 \\\\\n142{,}857 & 5 \\\\\n", "--column 1"),
        ("folder,p\nC:\\a\\,102564\nC:\\b\\,142857\n", ""),
    ],
)
def test_a_list_may_be_written_in_latex(each, text, options):
    assert each(text, options)[:2] == (0, PAIR)


def test_a_dollar_sign_with_no_partner_is_refused(each):
    assert each("$102564, $142857")[:2] == (2, [])


@pytest.mark.parametrize(
    ("fraction", "base", "p", "quotient"),
    [
        ("1,6.(33)", 37, "33", "527/12"),  # 37 + 6 + 33/36
        ("1,0.30(8,34,17)", 60, "8,34,17", "25411/420"),  # 60 + 1/2 + 1/(7 × 60)
        ("1,000.(3)", 10, "3", "3001/3"),
        ("0,1(6)", 10, "6", "1/6"),
    ],
)
def test_a_fractions_whole_part_may_have_commas(run, fraction, base, p, quotient):
    assert json.loads(run(f"check {fraction} --base {base} --format json").stdout)["p"] == p
    report = run(f"check {fraction} --base {base}").stdout
    assert report == run(f"check {quotient} --base {base}").stdout
