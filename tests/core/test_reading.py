from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import parasitic
from parasitic import InvalidInput, TooLarge, reading
from parasitic.digits.notation import write


def each(table):
    return [(text, expected) for expected, texts in table.items() for text in texts]


@pytest.mark.parametrize(
    ("text", "expected"),
    each(
        {
            1000: [
                "1,000",
                "1 000",
                "1\u202f000",
                "1_000",
                "1’000",
                "1e3",
                "1E+3",
                "１０００",
                "10³",
            ],
            10**6: ["1.000.000", "10,00,000", "10^6", "10 ** 6", "10^{6}", "1×10⁶", "0.1e7"],
            10**18 - 1: ["10^18-1", "1e18 − 1"],
            65536: ["2**16", "2^2^4", " +65536\n"],
            16: ["hex", "Hexadecimal", "١٦", "16.0"],
            12: ["DOZENAL"],
        }
    ),
)
def test_bases_and_counts(text, expected):
    assert reading.read_base(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    each(
        {
            "4": [
                "4",
                "x4",
                "4X",
                "×4",
                "* 4",
                "4 times",
                "4-fold",
                "Quadruple",
                "400%",
                "４",
                4,
                4.0,
            ],
            "3/2": [
                "3/2",
                "6 / 4",
                "3:2",
                "1.5",
                "1.500",
                "1.5x",
                "150 %",
                "1½",
                "1 1/2",
                "3÷2",
                1.5,
            ],
            "1/2": ["half", ".5", "½", "50 percent", "5e-1", Fraction(1, 2)],
            "1/10": ["0.1"],
            "15": ["F", "xf", "f×"],
        }
    ),
)
def test_ratios(text, expected):
    assert reading.read_ratio(text, 16) == Fraction(expected)


@pytest.mark.parametrize(
    ("text", "base", "digits", "read_as"),
    [
        *(
            (text, None, [1, 0, 2, 5, 6, 4], 10)
            for text in (
                *("102,564", "102.564", "102'564", "102_564", "102\u2009564", "１０２，５６４"),
                *(
                    "102\r\n564\n",
                    "102\\\n564",
                    "\ufeff102564",
                    '"102564"',
                    "102564.",
                    "1,0,2,5,6,4",
                ),
            )
        ),
        *(
            (text, None, [1, 3, 11], 16)
            for text in (
                *("0x13b", "0X1_3B", "13B_16", "(13B)₁₆", "(1, 3, 11)_16", "(1 3 11)_{16}"),
                *("13b (base 16)", "13B in base hex", "[1,3,11]_16"),
            )
        ),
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
def test_numbers(text, base, digits, read_as):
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
        (reading.read_ratio, "-2", "above 0"),
        (reading.read_ratio, "0.333...", "Cannot read"),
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


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", ["102 564\r\n", "１０２５６４", "1↊↋", "7", "1012₃"])
def test_standard_input_in_any_unicode(text, encoding):
    assert reading.decode(text.encode(encoding)) == text


def test_other_encodings_are_refused():
    with pytest.raises(InvalidInput, match="UTF-8"):
        reading.decode(b"102\xa0564")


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
        str: [lambda text: reading.decode(text.encode("utf-8", "replace")[1:])],
    }
    for kind, reads in readers.items():
        for read in reads:
            with suppress(InvalidInput):
                assert isinstance(read(text), kind)


@given(st.data(), st.one_of(st.integers(2, 40), st.just(12), st.integers(2, 10**18)))
def test_what_is_printed_reads_back(data, base):
    digits = data.draw(st.lists(st.integers(0, base - 1), min_size=1, max_size=8))
    for notation in ["auto", "list"] + ["dozenal"] * (base == 12):
        text = write(digits, base, notation)
        assert reading.read_numeral(text, base, notation=notation) == (digits, base)
        if len(digits) > 1:
            assert reading.read_numeral(text, base) == (digits, base)
            assert reading.read_numeral(f"({text})_{base}") == (digits, base)
