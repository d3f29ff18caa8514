import gzip
from contextlib import suppress
from fractions import Fraction
from itertools import islice, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import parasitic
from parasitic import InvalidInput, TooLarge, reading
from parasitic.digits.notation import write
from parasitic.reading.index import read_formula
from tests.oracles import value


def cases(table):
    """(text, value) for each spelling in a table. A bar stands between the spellings of a value."""
    return [(text, meant) for meant, spellings in table.items() for text in spellings.split("|")]


BASES = {
    1000: "1,000|1 000|1\u202f000|1_000|1’000|1e3|1E+3|１０００|10³",
    10**6: "1.000.000|10,00,000|10^6|10 ** 6|10^{6}|1×10⁶|0.1e7",
    10**18 - 1: "10^18-1|1e18 − 1|10^18 − 1",
    65536: "2**16|2^2^4| +65536\n",
    16: "hex|Hexadecimal|١٦|16.0",
    12: "DOZENAL",
}
RATIOS_IN_FIGURES = {
    "4": "4|x4|4X|×4|* 4|4 times|4-fold|400%|４|λ = 4",
    "3/2": "3/2|6 / 4|3:2|1.5|1.500|1.5x|150 %|1½|1 1/2|3÷2|50% larger",
    "1/2": ".5|½|50 percent|5e-1|÷2|50% smaller",
    "1/10": "0.1",
    "15": "F|xf|f×",
}
RATIOS_IN_WORDS = {
    "2": "two|double|twice as large|twice larger|two times as big",
    "3": "3 times larger|three times bigger|3x greater|threefold|multiplied by three",
    "4": "Quadruple|times four",
    "6": "six|six times|sixfold|x six",
    "9": "nine|nine  times",
    "20": "twenty times",
    "1/2": "half|a half|one half|half as large",
    "1/3": "third|÷3|÷ three|divided by 3|3 times smaller",
    "1/4": "one fourth|a quarter|one-quarter as large",
    "1/12": "one twelfth",
    "2/3": "two thirds|two-thirds|2 thirds|a third smaller",
    "3/2": "three halves|one and a half times|1.5 times larger",
    "11/10": "ten per cent more",
}


@pytest.mark.parametrize(("text", "expected"), cases(BASES))
def test_bases_and_counts(text, expected):
    assert reading.read_base(text) == expected


@pytest.mark.parametrize(("text", "expected"), cases(RATIOS_IN_FIGURES) + cases(RATIOS_IN_WORDS))
def test_ratios(text, expected):
    assert reading.read_ratio(text, 16) == Fraction(expected)


@pytest.mark.parametrize("number", [4, 4.0, 1.5, Fraction(1, 2)])
def test_a_python_number_is_its_own_ratio(number):
    assert reading.read_ratio(number) == number


@pytest.mark.parametrize("text", [text for text, _ in cases(RATIOS_IN_WORDS)])
def test_the_n_of_a_word_is_not_a_sequences_index(text):
    assert read_formula(text, "ratio") is None


@pytest.mark.parametrize(
    ("text", "base", "shift", "block"),
    [
        ("(49)_16", 16, 2, 73),
        ("B = (49)_16", 16, 2, 73),
        ("(B)_16", 16, 1, 11),
        ("b0 = 7", 10, 1, 7),
        ("07", 10, 2, 7),
        ("(117,647)_1000", 1000, 2, 117647),
    ],
)
def test_what_moves_is_read_as_it_is_printed(text, base, shift, block):
    assert reading.read_block(text, base, shift) == block


SPELLINGS_OF_102564 = [
    "102,564",
    "102.564",
    "102'564",
    "102_564",
    "102\u2009564",
    "１０２，５６４",
    "102\r\n564\n",
    "102\\\n564",
    "\ufeff102564",
    '"102564"',
    "102564.",
    "1,0,2,5,6,4",
    "P = 102564",
]
SPELLINGS_OF_13B = [
    "0x13b",
    "0X1_3B",
    "13B_16",
    "(13B)₁₆",
    "(1, 3, 11)_16",
    "(1 3 11)_{16}",
    "13b (base 16)",
    "13B in base hex",
    "[1,3,11]_16",
    r"(13B)\_16",
    r"(\mathrm{13B})_{16}",
]


@pytest.mark.parametrize("text", SPELLINGS_OF_102564)
def test_grouping_is_no_part_of_a_number(text):
    assert reading.read_numeral(text) == ([1, 0, 2, 5, 6, 4], 10)


@pytest.mark.parametrize("text", SPELLINGS_OF_13B)
def test_a_number_may_name_its_base(text):
    assert reading.read_numeral(text) == ([1, 3, 11], 16)


@pytest.mark.parametrize(
    ("text", "digits", "base"),
    [
        ("0.(3146)_8", [3, 1, 4, 6], 8),
        ("0.(186↊35)", [1, 8, 6, 10, 3, 5], 12),
        ("0.(8,34,17)_60", [8, 34, 17], 60),
        ("0.03(571428)", [5, 7, 1, 4, 2, 8], 10),
    ],
)
def test_a_bracket_after_the_point_holds_what_repeats(text, digits, base):
    assert reading.read_number(text) == (digits, base)


@pytest.mark.parametrize("base", [2, 10, 12, 60])
def test_a_fraction_is_parted_where_long_division_first_repeats(base):
    for top, bottom in product([1, 7, 100], range(1, 80)):
        whole, remainder = divmod(top, bottom)
        remainders, digits = [], []
        while remainder not in remainders:
            remainders.append(remainder)
            digit, remainder = divmod(remainder * base, bottom)
            digits.append(digit)
        if remainder == 0:
            with pytest.raises(InvalidInput, match="ends"):
                reading.read_number(f"{top}/{bottom}", base)
            continue
        start = remainders.index(remainder)
        number = reading.read_number(f"{top}/{bottom}", base)
        opening = reading.opening_of(number) or reading.Opening([0], [])
        assert number.digits == digits[start:]
        assert opening.after_point == digits[:start]
        assert value(opening.whole, base) == whole


@pytest.mark.parametrize(
    ("text", "base", "digits", "read_as"),
    [
        ("0b101", None, [1, 0, 1], 2),
        ("0B1", 16, [0, 11, 1], 16),
        ("0o17", 8, [1, 7], 8),
        ("1012₃", None, [1, 0, 1, 2], 3),
        ("11 23", 35, [11, 23], 35),
        ("11 23", 16, [1, 1, 2, 3], 16),
        ("1123", 35, [1, 1, 2, 3], 35),
        ("1123", 5000, [1123], 5000),
        ("1;30:59", 60, [1, 30, 59], 60),
        ("1,0,\n37,4", 60, [1, 0, 37, 4], 60),
        *((text, 12, [1, 10, 11], 12) for text in ("1AB", "1XE", "1te", "1↊↋", "1χƐ")),
        ("1↊↋", None, [1, 10, 11], 12),
    ],
)
def test_the_base_decides_between_grouping_and_a_list(text, base, digits, read_as):
    assert reading.read_numeral(text, base) == (digits, read_as)


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (reading.read_ratio, "1,5", "write 1.5 or 15"),
        (reading.read_ratio, "1,500", "write 1.5 or 1500"),
        (reading.read_ratio, "+50%", "ratio or the growth"),
        (reading.read_ratio, "2 100/300", "grouping"),
        (reading.read_ratio, "1·500", "Cannot read"),
        (reading.read_numeral, "1_0", "name the base"),
        (lambda text: reading.read_numeral(text, 12), "10,011", "grouped digits or a list"),
        (lambda text: reading.read_numeral(text, 12), "102564 × 4", "not a digit"),
        (lambda text: reading.read_range(text, "digits", range(10**6)), "100,200", "100..200"),
        (lambda text: parasitic.table(100)[text], "45", "multiplier, digit"),
        (reading.read_ratio, "3/0", "zero"),
        (reading.read_ratio, "÷0", "zero"),
        (reading.read_ratio, "twenty fifth", "Cannot read"),
        (reading.read_ratio, "3 larger", "Cannot read"),
        (reading.read_ratio, "0.5 times larger", "ratio or the growth"),
        (reading.read_ratio, "-2", "above 0"),
        (reading.read_ratio, "0.333...", "as a fraction"),
        (reading.read_ratios, "0.333...", "as a fraction"),
        (reading.read_ratios, "1.333...", "'1.333...'. Write a repeating decimal as a fraction"),
        (reading.read_ratios, "1.142857 …", "as a fraction"),
        (reading.read_ratios, "x1.66...", "as a fraction"),
        (reading.read_ratios, "33.3...% larger", "as a fraction"),
        (reading.read_ratio, "F", "Cannot read"),
        (reading.read_ratio, "1/2/3", "Cannot read"),
        (reading.read_ratio, "__import__(1)", "Cannot read"),
        (reading.read_ratio, 0.1, "Cannot read"),
        (reading.read_ratio, True, "Cannot read"),
        (reading.read_base, "1.000", "write 1 or 1000"),
        (reading.read_base, "10.5", "whole"),
        (reading.read_base, "1 6", "Cannot read"),
        (reading.read_base, "10-2", "Cannot read"),
        (reading.read_numeral, "1025.64", "decimal point"),
        (reading.read_numeral, "0.142857", "decimal point"),
        (reading.read_numeral, "-102564", "not a digit"),
        (reading.read_numeral, "10⁶", "not a digit"),
        (reading.read_numeral, "105…842", "shortened"),
        (reading.read_numeral, "1,,2", "separator"),
        (lambda text: reading.read_numeral(text, 10), "0x10842", "Base 10 .* base 16"),
        (lambda text: reading.read_numeral(text, 60), "1,60", "from 0 to 59"),
        (lambda text: reading.read_numeral(text, 60), "1,3\n7,4", "cut 37 in two"),
        (lambda text: reading.read_cell(text, 5000), "2,500", "one number or two"),
        (lambda text: reading.read_block(text, 10, 2), "123", "more than the 2"),
        (lambda text: reading.read_range(text, "digits", range(2, 10)), "7..3", "upward"),
    ],
)
def test_what_is_unclear_is_quoted_and_refused(read, text, words):
    with pytest.raises(InvalidInput, match=words) as refusal:
        read(text)
    assert repr(str(text)) in str(refusal.value)


@pytest.mark.parametrize(
    ("ratio", "options", "limit"),
    [
        (4, {"base": "10^10^10"}, r"10\^18"),
        (4, {"base": 10**18 + 1}, r"10\^18"),
        (4, {"base": 10**5000}, r"10\^18"),
        (4, {"periods": "1e999999999"}, "1,000 digits"),
        (4, {"shift": 999999999, "digit": 5}, r"10\^36"),
        (2, {"shift": 36}, r"10\^36"),
        ("7" * 5000, {}, r"10\^36"),
        ("1e-999999999", {}, r"10\^36"),
    ],
    ids=range(8),
)
def test_past_a_limit_the_refusal_names_it(ratio, options, limit):
    with pytest.raises(TooLarge, match=limit) as refusal:
        parasitic.find(ratio, **options)
    assert len(str(refusal.value)) < 250


def decoded(data):
    return list(reading.decode_lines(iter([data])))


MARKED_OR_UTF_8 = ["utf-8", "utf-8-sig", "utf-16", "utf-32"]
UNMARKED = ["utf-16-le", "utf-16-be"]  # These show by a first character that is in Latin-1.


@pytest.mark.parametrize("encoding", MARKED_OR_UTF_8 + UNMARKED)
@pytest.mark.parametrize("text", ["102 564", "1↊↋", "7", "1012₃"])
def test_standard_input_in_any_unicode(text, encoding):
    assert decoded(text.encode(encoding)) == [text]


@pytest.mark.parametrize(
    ("first", "encoding"),
    [
        *product(["1↊", "", "7", "p" * 500], MARKED_OR_UTF_8 + UNMARKED),
        *product(["Шифры", "λ,p", "１０２５６４", "数字", "上"], MARKED_OR_UTF_8),
    ],
)
def test_lines_are_whole_however_the_bytes_arrive(first, encoding):
    data = f"{first}\r\n102564\r\n".encode(encoding)
    ways = [[data[:cut], data[cut:]] for cut in range(1, min(len(data), 30))]
    for pieces in [[data], [bytes([byte]) for byte in data], *ways]:
        assert list(reading.decode_lines(iter(pieces))) == [first, "102564", ""], pieces


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("line", ["1/7", "1A3", "Шифры"])
def test_a_line_is_given_before_more_is_read(line, encoding):
    pieces = iter([f"{line}\n".encode(encoding), b"more"])
    assert next(reading.decode_lines(pieces)) == line
    assert list(pieces) == [b"more"]


@pytest.mark.parametrize(
    ("data", "lines"),
    [
        ("nom;p\r\nZoé;102\xa0564".encode("cp1252"), ["nom;p", "Zo�;102�564"]),
        ("для\n102564".encode("cp1251"), ["���", "102564"]),
        (b"102564\n1\x00\n142857", ["102564", "1\x00", "142857"]),
    ],
)
def test_a_stray_byte_spoils_only_its_own_line(data, lines):
    assert decoded(data) == lines


@pytest.mark.parametrize(
    "data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", gzip.compress(b"1", mtime=0), bytes(64)]
)
def test_bytes_that_are_no_text_are_refused(data):
    with pytest.raises(InvalidInput, match=r"Save .* as UTF-8"):
        reading.read_number("\n".join(decoded(data)))


PIECES = [
    *"0123456789 ,._'^*/:%()[]{}+-exbF\n\\½²₃↊…λ=",
    "**",
    "..",
    "0x",
    "999999",
    " base ",
    "hex",
]
texts = st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=9).map("".join))


@given(texts, st.sampled_from([2, 10, 12, 16, 36, 37, 10**18]))
def test_any_text_gives_a_value_or_invalid_input(text, base):
    readers = {
        int: [reading.read_base, lambda text: reading.read_block(text, base, 2)],
        Fraction: [lambda text: reading.read_ratio(text, base)],
        range: [lambda text: reading.read_range(text, "digits", range(1, base), base)],
        tuple: [
            reading.read_numeral,
            lambda text: reading.read_numeral(text, base),
            lambda text: reading.read_cell(text, base + 1),
        ],
        list: [lambda text: decoded(text.encode("utf-8", "replace")[1:])],
    }
    for kind, reads in readers.items():
        for read in reads:
            with suppress(InvalidInput):
                assert isinstance(read(text), kind)


@given(st.data(), st.one_of(st.integers(2, 40), st.just(12), st.integers(2, 10**18)))
def test_what_is_printed_reads_back(data, base):
    digits = data.draw(st.lists(st.integers(0, base - 1), min_size=1, max_size=8))
    notations = ["auto", "list", "dozenal"] if base == 12 else ["auto", "list"]
    for notation in notations:
        text = write(digits, base, notation)
        assert reading.read_numeral(text, base, notation=notation) == (digits, base)
        if len(digits) > 1:
            assert reading.read_numeral(text, base) == (digits, base)
            assert reading.read_numeral(f"({text})_{base}") == (digits, base)


@pytest.mark.parametrize(("text", "last"), [("2...5", 5), ("2...", 9), ("2.0...", 9), ("2…", 9)])
def test_three_dots_after_a_whole_number_are_a_range(text, last):
    assert reading.read_ratios(text) == range(2, last + 1)


@pytest.mark.parametrize(
    ("typed", "lengths"),
    [
        *[(text, [6, 12]) for text in ("up to 12", "At most 12 digits", "<=12", "≤ 12", "N ≤ 12")],
        *[(text, [12, 18, 24]) for text in ("at least 7", ">= 7", "≥7", "N ≥ 7", "7 or more")],
        *[(text, [12]) for text in ("12 digits", "exactly 12", "N = 12", "7 to 13", "N in 7..13")],
        ("up to 1,000", [6, 12, 18]),
    ],
)
def test_a_length_may_be_written_as_the_reports_write_it(typed, lengths):
    numbers = islice(parasitic.find_all(5, 7, length=typed), 3)
    assert [number.length for number in numbers] == lengths


def test_a_greatest_length_may_say_that_it_is_one():
    assert [number.length for number in parasitic.find_all(5, max_length="at most 12")] == [6, 12]
    with pytest.raises(InvalidInput):
        parasitic.find_all(5, max_length="at least 12")


@pytest.mark.parametrize(
    "typed", ["six or so", "up to", "at least x", "<6", "≤", "up to 0", "digits"]
)
def test_the_refusal_of_a_length_shows_a_range(typed):
    with pytest.raises(InvalidInput, match=r"\d\.\.\d"):
        parasitic.find(5, length=typed)


@pytest.mark.parametrize("typed", ["1,333...", "1,33…", "0,333...", "33,3...%", "1.333..."])
def test_a_repeating_decimal_is_advised_to_be_a_fraction(typed):
    with pytest.raises(InvalidInput, match="as a fraction"):
        parasitic.find(typed)


def test_in_a_large_base_a_grouped_number_with_dots_stays_a_range():
    assert parasitic.find("1,333...", base=1334).ratio == 1333
