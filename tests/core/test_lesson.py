"""What a lesson or a reason prints is a result too, so its equations are evaluated."""

import ast
import html
import operator
import re
from fractions import Fraction
from itertools import product

import pytest
from markdown_it import MarkdownIt

import parasitic
from parasitic.maths.pencil import step_at
from parasitic.maths.rotations import rotations
from tests.oracles import rotated, schoolbook, value

OPERATIONS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
CLUMSY = re.compile(
    r"from (\d+) to \1\b|[-−]1·|(?<![\d^/])\b1·[A-Za-z(]|\b\d+·\d+·\("
    r"|(?<!− )\b1 (digits|steps|places)|modulo 1\b|\0"
)


def evaluate(text, letters):
    def numeral(found):
        digits, base = found[1], int(found[2])
        return str(value(map(int, digits.split(",")), base) if base > 36 else int(digits, base))

    def walk(node):
        if isinstance(node, ast.BinOp):
            return OPERATIONS[type(node.op)](walk(node.left), walk(node.right))
        return Fraction(letters[node.id] if isinstance(node, ast.Name) else node.value)

    text = re.sub(r"\b0+(?=\d)", "", re.sub(r"\(([\w,]+)\)_(\d+)", numeral, text))
    text = text.translate(str.maketrans({"×": "*", "·": "*", "−": "-", "^": "**"}))
    return walk(ast.parse(text.strip(), mode="eval").body)


def equations(lesson):
    """Each formula, and each table cell with an equals sign, that has nothing left out."""
    for line in lesson.split("\n"):
        cells = re.split("  +", line) if line.startswith("    ") else []
        yield from (cell for cell in cells if re.search("[=≡]", cell) and "Σ" not in cell)


def holds(equation, letters):
    chain, _, congruent = equation.partition(" ≡ ")
    sides = [side for side in chain.split(" = ") if side != "S" and "…" not in side]
    values = {evaluate(side, letters) for side in sides}
    if congruent and values:
        remainder, modulus = map(int, re.fullmatch(r"(\d+) \(mod (\d+)\)", congruent).groups())
        return len(values) == 1 and values.pop() % modulus == remainder
    return len(values) <= 1


def letters_for(digits, base, move, shift):
    p, q = value(digits, base), value(rotated(digits, move, shift), base)
    cut = -shift if move == "right" else shift
    block, rest = (digits[cut:], digits[:cut])[:: 1 if move == "right" else -1]
    u, v = Fraction(q, p).as_integer_ratio()
    named = {"P": p, "Q": q, "R": value(rest, base), "N": len(digits), "t": base, "k": shift}
    named["x"] = Fraction(p, base ** len(digits) - 1)
    return named | {"u": u, "v": v, "λ": u} | dict.fromkeys(["B", "b0"], value(block, base))


RATIOS = [1, 2, 3, 4, 9, 10, "3/2", "7/4", "1/3", "1/10", "2/5"]


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("base", [2, 3, 10, 16, 40])
def test_every_printed_equation_holds(base, move):
    evaluated = 0
    for ratio, shift, zeros in product(RATIOS, [1, 2, 3], ["none", "any"]):
        options = {"base": base, "move": move, "shift": shift, "zeros": zeros}
        shortest = next(parasitic.find_all(ratio, **options), None)
        if shortest is None or shortest.length > 400:
            continue
        for periods in (1, 2):
            text = parasitic.explain(parasitic.find(ratio, periods=periods, **options))
            assert not CLUMSY.search(text), CLUMSY.search(text)
            opening, _, rest = text.partition("\n2. ")
            for part, times in ((opening, periods), (rest, 1)):
                letters = letters_for(list(shortest.p) * times, base, move, shift)
                for equation in equations(part):
                    assert holds(equation, letters), (ratio, options, equation)
                    evaluated += 1
    assert evaluated > 200


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("base", [2, 4, 10, 12])
def test_the_figures_in_every_reason_hold(base, move):
    for ratio, zeros, digit in product(RATIOS, ["none", "result", "any"], [None, 0, 1, base - 1]):
        options = {"base": base, "move": move, "zeros": zeros}
        if next(parasitic.find_all(ratio, digit, **options), None):
            continue
        with pytest.raises(parasitic.NoSolution) as refusal:
            parasitic.find(ratio, digit, **options)
        reason = refusal.value.reason
        assert reason.startswith(f"In base {base}, moving")
        assert not CLUMSY.search(reason), reason
        for example in re.findall(r": (\S+ × \S+ = \S+)\.", reason):
            assert holds(example, {})
        for first, last, step in re.findall(
            r"none of (\d+) to (\d+) is a multiple of (\d+)", reason
        ):
            assert all(block % int(step) for block in range(int(first), int(last) + 1))
        for times, modulus, most in re.findall(
            r"So (\d*)\S+/(\d+) is at most 1: \S+ is at most (\d+)", reason
        ):
            assert int(most) == int(modulus) // int(times or 1)


def test_the_lesson_on_102564_is_short():
    assert len(parasitic.explain(parasitic.find(4)).split()) < 1250


@pytest.mark.parametrize("move", ["right", "left"])
@pytest.mark.parametrize("base", [3, 10, 16, 40])
def test_the_sentences_on_r_the_remainders_and_x_are_true(base, move):
    examples = 0
    for ratio, shift, zeros in product(RATIOS[1:], [1, 2, 3], ["none", "any"]):
        options = {"base": base, "move": move, "shift": shift, "zeros": zeros}
        number = next(parasitic.find_all(ratio, **options), None)
        text = parasitic.explain(number) if number and number.length <= 20 else ""
        if "The equation" not in text:
            continue
        letters = letters_for(list(number.p), base, move, shift)
        length, rest = re.search(r"Here N is (\d+), and R is ([^.]+)\.", text).groups()
        assert holds(f"N = {length}", letters)
        assert holds(f"R = {rest}", letters)

        shown = re.search(r"x = \(?0\.([\w,]+)…", text)[1]
        digits = [int(d) for d in shown.split(",")] if base > 36 else [int(d, base) for d in shown]
        assert value(digits, base) == int(letters["x"] * base ** len(digits))

        modulus = letters["x"].denominator
        if found := re.search(r"only the (\d+) matters. It leaves (\d+), and so does (\d+)", text):
            part, remainder, power = map(int, found.groups())
            assert part % modulus == power % modulus == remainder
            examples += 1
    assert examples >= 3


@pytest.mark.parametrize(
    "arguments", ["4", "2 --base 16", "7/4 --shift 3", "2 --move left", "3 --base 9", "2 --base 9"]
)
def test_the_first_power_comes_with_its_meaning(run, arguments):
    text = run(f"explain {arguments}").stdout
    assert re.match(r"(\w) as (\d+) to the power \1, which is \2 × \2", text.partition("^")[2])
    for power, rest in re.findall(r"Read (\S+) as(?=(.*))", text, re.DOTALL):
        assert power in rest


def test_the_steps_come_in_a_pupils_order():
    text = parasitic.explain(parasitic.find(4, digit=9))
    steps = [
        "230769 × 4 = 923076",
        "the digit that you write is the next one that you multiply",
        "7 × 4 + 2 = 30",
        "Q's first digit is at least 4",
        "Here N is 6, and R is 23076.",
        "P = 10·R + 9    [line 1]",
        "230769 = 10 × 23076 + 9",
        "923076 = 9 × 10^5 + 23076",
        "39·P = 9·(10^N − 1)    [line 4]",
        "9 and 39 share the factor 3",
        "No part of it can cancel with the 3, because 13 and 3 share no factor.",
        "So 13 must go into 10^N − 1 exactly.",
        "look at N = 2. There 10^2 is 100, which leaves 9:",
        "100 = 7 × 13 + 9",
        "to get 10^3:",
        "1000 = 70 × 13 + 90",
        "only the 90 matters. It leaves 12, and so does 1000.",
        "The remainders are 10, 9, 12, 3, 4, 1.",
        "P = 3·(10^6 − 1)/13 = 230769",
        "x = 0.230769230769230769…",
        "5 other numbers",
        "P = b0·(t^N − 1)/(λ·t − 1)",
        "the order of 10 modulo 13",
        "10^6 ≡ 1 (mod 13)",
        "4^6 ≡ 1 (mod 13)",
        f"= {81 * sum(4**k for k in range(1, 7))} = ",
    ]
    places = [text.index(step) for step in steps]
    assert places == sorted(places)
    assert r"P = b_0\cdot (t^{N} - 1)" in parasitic.explain(parasitic.find(4), "latex")


@pytest.mark.parametrize(
    ("arguments", "said", "unsaid"),
    [
        ("7/4 --shift 3", ["write them 2 times", "x = 0.121212…"], ["one period"]),
        ("2 --base 16", ["(10842)_16 × 2 = (21084)_16", "67650 × 2"], []),
        ("2 --base 16", ["R is (1084)_16 = 4228.", "x = (0.108421084210842…)_16"], []),
        ("4 --digit 1 --zeros any", ["R is 02564 = 2564.", "x = 0.025641025641025641…"], []),
        ("6", ["R is 101694915254237288135593220338983050847457627118644067796."], ["Check both"]),
        ("4 --format latex", [r"R + 4 \qquad \text{[line 1]}", "Read 10${^{N}}$ as"], []),
        ("2 --base 16 --shift 2", ["(49)_16"], ["B = 73"]),
        ("1 --digit 9", ["nothing to work out"], ["order"]),
        ("1 --shift 2 --length 3", ["All the digits of P are the same"], ["what moves, once"]),
        ("any --digit 5", ["the best that each can do with this digit"], []),
        ("2", ["Its 2 is what moves, and not the multiplier"], ["10526315789473684·"]),
        ("2 --move left", ["Divide both sides by 8", "2 × 2 × 2", "is odd"], ["--move"]),
        ("3/2 --move left --format markdown", ["# Which number is multiplied by 3/2 when"], []),
        ("3/2", ["7 is a prime"], ["criterion", "λ is"]),
        ("any", ["Why the multiplier 4 wins", "142857"], []),
        ("any --base 1000", ["Why the multiplier 181 wins", "have 2 digits"], []),
    ],
)
def test_what_a_lesson_says(run, arguments, said, unsaid):
    text = run(f"explain {arguments}").stdout
    assert [words for words in said if words not in text] == []
    assert [words for words in unsaid if words in text] == []


@pytest.mark.parametrize("format", ["text", "markdown", "latex"])
def test_an_impossible_puzzle_gets_a_lesson(run, format):
    result = run(f"explain 2 --move left --format {format}")
    assert result.exit_code == 1
    assert "none of 1 to 4 is a multiple of 8" in result.stdout
    assert "Move the last digit to the front: 1052" in result.stdout
    assert "with --move right" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        "explain 2 --base 16",
        "explain 2 --base 8 --shift 2",
        "explain 3/2 --base 1000 --move left",
        "explain any --base 12 --notation dozenal",
        "schema --base 12 --notation dozenal",
    ],
)
def test_a_markdown_reader_leaves_formulas_and_subscripts_whole(run, arguments):
    source = run(f"{arguments} --format markdown").stdout
    page = html.unescape(MarkdownIt().enable("table").render(source))
    formulas = re.findall(r"\$\$.*\$\$", source)
    assert formulas
    assert re.findall(r"\$\$.*\$\$", page) == formulas
    assert page.count("_") == source.count("_")
    assert "rotatebox" not in source


def test_only_a_latex_document_draws_the_dozenal_digits():
    number = parasitic.find(2, digit=11, base=12)
    assert r"(58\text{↊}527379" in parasitic.explain(number, "markdown", notation="dozenal")
    document = parasitic.explain(number, "latex", notation="dozenal")
    assert r"(58\text{\rotatebox[origin=c]{180}{2}}527379" in document
    assert document.isascii()


def test_a_huge_number_says_what_is_left_out():
    text = parasitic.explain(parasitic.find(1234567, digit=7654321, base=10**9))
    assert re.search(r"The [\d,]{13,} steps in the middle are left out", text)
    assert "by up to 100,000 places" in text
    assert len(text) < 20_000


def test_each_step_carries_what_the_long_way_carries():
    number, carry = parasitic.find(15, base=16), 0
    for place, digit in enumerate(reversed(schoolbook(16, 15, 15)), 1):
        step = step_at(number, place)
        assert (step.digit, step.carry) == (digit, carry)
        carry = (digit * 15 + carry) // 16


@pytest.mark.parametrize("base", [5, 10, 16])
def test_rotations_are_all_those_of_the_column(base):
    for multiplier in range(2, base):
        column = {digit: schoolbook(base, multiplier, digit) for digit in range(multiplier, base)}
        for digit, p in column.items():
            found = rotations(parasitic.find(Fraction(multiplier), digit, base=base))
            turns = [rotated(p, "right", k) for k in range(1, len(p))]
            assert found.complete
            assert set(found.places) == {other for other, q in column.items() if q in turns}
            assert all(rotated(p, "right", k) == column[d] for d, k in found.places.items())


@pytest.mark.parametrize("arguments", ["2", "3/2 --move left", "2 --move left", "7/4 --shift 3"])
def test_every_line_that_is_referred_to_has_its_number(run, arguments):
    text = run(f"explain {arguments}").stdout
    referred_to = set(re.findall(r"(?<!\[)line (\d)", text))
    assert len(referred_to) >= 3
    assert referred_to <= set(re.findall(r"(?m)    \[line (\d)\]$", text))


@pytest.mark.parametrize("format", ["text", "markdown", "latex"])
@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("any --length 2", "number of 2 digits is multiplied by a whole number from 2 to 9 when"),
        ("any --length ..6", "number of up to 6 digits is multiplied by a whole number from 2"),
        ("4 --digit 3", "when you move the last digit, 3, to the front?"),
        ("4 --digit 9", "when you move the last digit, 9, to the front?"),
        ("2 --move left --shift 2 --digit 14", "the first 2 digits, 14, to the end?"),
        ("4 --zeros any", "front, if it and the result may start with 0?"),
        ("1/4 --move left --zeros result", "end, if the result may start with 0?"),
        ("4 --length 12 --no-repeats", "of 12 digits is multiplied by 4 when"),
        ("4 --length 12 --no-repeats", "front, if repeats are left out?"),
        ("4 --length 6 --periods 1 --zeros any", "start with 0 and repeats are left out?"),
        ("4 --length ..11 --periods 2", "if it is a shorter number written 2 times?"),
    ],
)
def test_a_title_names_every_condition(run, arguments, words, format):
    page = run(f"explain {arguments} --format {format}").stdout
    assert words in next(line for line in page.splitlines() if "Which number" in line)


@pytest.mark.parametrize(
    ("asked", "subject", "digit"),
    [
        ({}, "number", "digit"),
        ({"digit": 9}, "number", "digit, 9,"),
        ({"periods": 2}, "number of 12 digits", "digit, 4,"),
    ],
)
def test_a_number_by_itself_gets_a_title_that_it_answers(asked, subject, digit):
    title = parasitic.explain(parasitic.find(4, **asked)).splitlines()[0]
    assert (
        title == f"Which {subject} is multiplied by 4 when you move the last {digit} to the front?"
    )
