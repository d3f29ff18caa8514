import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib.axes import Axes
from matplotlib.text import Text

import parasitic
from parasitic.writers.tables import write_table
from tests.oracles import PAPER, cells_with, schoolbook

SVG = "{http://www.w3.org/2000/svg}"
HOSTILE = {
    "text.usetex": True,
    "image.cmap": "gray_r",
    "font.family": "No Such Font",
    "text.parse_math": False,
    "svg.image_inline": False,
}
OPENINGS = {"png": b"\x89PNG", "svg": b"<?xml", "pdf": b"%PDF"}


def texts_in(element):
    """Each text of a part of an SVG. A power has its exponent after the 10, as in 1018."""
    texts = element.iter(f"{SVG}text")
    return ["".join(part.strip() for part in text.itertext()) for text in texts]


def drawn(run, arguments):
    return ElementTree.fromstring(run(f"{arguments} --format svg").stdout_bytes)


def labels(run, arguments):
    return texts_in(drawn(run, arguments))


def y_axis(run, arguments):
    """The numbers along the y axis, and what it is called."""
    *numbers, name = texts_in(drawn(run, arguments).find(".//*[@id='matplotlib.axis_2']"))
    return numbers, name


@pytest.mark.parametrize("suffix", OPENINGS)
@pytest.mark.parametrize("arguments", ["table --base 3", "sequence n --for 1..12"])
def test_the_suffix_names_the_picture(run, tmp_path, arguments, suffix):
    path = tmp_path / f"picture.{suffix}"
    assert run(*arguments.split(), "-o", path).exit_code == 0
    assert path.read_bytes().startswith(OPENINGS[suffix])


def test_a_table_has_n_in_its_cells_while_it_can_be_read(run):
    texts = labels(run, "table")
    assert " ".join(map(str, PAPER[10].values())) in " ".join(texts)
    assert {"λ, the multiplier", "b0, the digit that moves"} <= set(texts)


def test_a_large_table_has_no_n_in_its_cells(run):
    assert len(labels(run, "table --base 100")) < 60


def test_a_plot_marks_its_gaps(run):
    assert "no such number" in labels(run, "sequence 2 --move left --base n --for 3..300")


def test_an_n_too_large_for_a_float_is_labelled_exactly(run):
    assert "10^18 − 1" in labels(run, "sequence 2 --base n --for 1e18-3..1e18")


def test_long_terms_are_plotted_by_their_count_of_digits(run):
    numbers, name = y_axis(run, "sequence 1 --digit 1 --length n --for 2000..5000")
    assert name == "Decimal digits in P"
    assert {"2000", "5000"} <= set(numbers)


def test_terms_past_the_range_of_floats_are_not_clamped(run):
    numbers, name = y_axis(run, "sequence n --for 4..9 --periods 1e400")  # N is from 6 to 58.
    assert name == "Decimal digits in P (log scale)"
    assert numbers == ["1×10401", "2×10401", "5×10401"]


@pytest.mark.parametrize(
    "arguments",
    [
        "4 --for 2000..5000",
        "4 --for 7..8",
        "4 --for 9",
        "n --for 10..12",
        "1/n --for 2..2000 --zeros any --move left --term ratio",
        "2 --base 1e18 --digit n --for 1e18-4..1e18-1 --term digit",
        "n --base 1e18 --for 2..9 --periods 1e999 --term length",
        "2 --base 12 --digit ↋ --shift n --for 1",
    ],
)
@pytest.mark.filterwarnings("error")
def test_a_y_axis_always_has_numbers(run, arguments):
    numbers, _ = y_axis(run, f"sequence {arguments}")
    assert len(set(numbers)) == len(numbers) >= 2


def test_a_pdf_has_real_fonts(run):
    pdf = run("table --format pdf").stdout_bytes
    assert b"/FontFile2" in pdf
    assert b"/Type3" not in pdf


@pytest.mark.parametrize("place", [".", "config"])
def test_the_users_backend_and_matplotlibrc_change_nothing(run, installed, tmp_path, place):
    settings = "".join(f"{key}: {value}\n" for key, value in HOSTILE.items())
    (tmp_path / "config").mkdir()
    (tmp_path / place / "matplotlibrc").write_text(f"{settings}no key: é\n", encoding="latin-1")
    env = os.environ | {"MPLBACKEND": "no_such_backend", "MATPLOTLIBRC": str(tmp_path / "config")}
    command = [installed("parasitic"), "table", "-o", "table.svg"]
    assert subprocess.run(command, cwd=tmp_path, env=env, capture_output=True).stderr == b""
    assert (tmp_path / "table.svg").read_bytes() == run("table --format svg").stdout_bytes


def test_threads_draw_alike_and_leave_the_settings_as_they_were():
    def draw(_=None):
        return b"".join(write_table(parasitic.table(5), "svg").encoded())

    plain = draw()
    with matplotlib.rc_context(HOSTILE), ThreadPoolExecutor(3) as pool:
        assert set(pool.map(draw, range(3))) == {plain}
        assert matplotlib.rcParams["image.cmap"] == "gray_r"


@pytest.mark.parametrize(
    ("arguments", "words", "tick"),
    [
        ("--base 1e9", "a sample from a block of about 4.0e6×4.0e6 cells", "2×108"),
        ("--base 1e18 --multipliers 2..9", "the shortest number in a block of about 1×", "8×1017"),
    ],
)
def test_a_table_of_any_size_is_drawn_and_says_what_a_spot_is(run, arguments, words, tick):
    texts = labels(run, f"table {arguments}")
    assert words in " ".join(texts)
    assert tick in texts


def test_each_spot_of_a_picture_is_its_blocks_shortest(monkeypatch):
    images = []
    imshow = Axes.imshow
    monkeypatch.setattr(Axes, "imshow", lambda *a, **k: images.append(a[1]) or imshow(*a, **k))
    monkeypatch.setattr("parasitic.limits.DRAWN_CELLS", 35)
    monkeypatch.setattr("parasitic.writers.pictures.heatmap.SPOTS", 4)
    output = write_table(parasitic.table(10), "svg")
    shares = [output.share_done(0) for _ in output.encoded()]
    assert shares == [0.25, 0.5, 0.75, 1, 1]
    expected = np.full((4, 4), np.nan)
    for (multiplier, digit), length in PAPER[10].items():
        y, x = digit // 2 - 1, multiplier // 2 - 1
        expected[y, x] = np.fmin(expected[y, x], length)
    np.testing.assert_allclose(10 ** images[0], expected, rtol=1e-5)


LONG_MULTIPLIERS = "--base 1e18 --multipliers 123456789000000000..123456789900000000"
LONG_DIGITS = "--digits 500000000000000000..500000000900000000"


@pytest.mark.parametrize(
    "arguments",
    [
        f"table {LONG_MULTIPLIERS} {LONG_DIGITS}",
        "table --base 1e18 --multipliers 2..11 --digits 123456789012345678..123456789012345687",
        "table --base 1e18 --multipliers 1e17+123456789012..1e17+123456789016 --digits 1e18-3..",
        "table --base 1e18 --multipliers 999990..999999 --digits 1e17+1234567890..1e17+1234567899",
        "table --base 1e18 --multipliers 76..99 --digits 123456789012345678..123456789012345679",
        "table --base 20",
        "sequence 2 --base n --for 123456789012345670..123456789012345674 --term length",
        "sequence n --for 1..12",
    ],
)
def test_no_two_labels_overlap(run, monkeypatch, arguments):
    boxes, draw = {}, Text.draw

    def measure_and_draw(text, renderer):
        if text.get_visible() and text.get_text():
            boxes[text] = text.get_window_extent(renderer)
        draw(text, renderer)

    monkeypatch.setattr(Text, "draw", measure_and_draw)
    assert run(f"{arguments} --format png").exit_code == 0
    assert len(boxes) > 6
    assert [
        pair for pair in combinations(boxes, 2) if boxes[pair[0]].overlaps(boxes[pair[1]])
    ] == []


@pytest.mark.parametrize(
    ("arguments", "title", "axis"),
    [
        ("any --base n", "The smallest parasitic number in base n", "n, the base"),
        ("any", "The nth smallest parasitic number in base 10", "n, the place in order of size"),
        (
            "any --base n+1 --length 2 --term count",
            "How many parasitic numbers of 2 digits there are in base n + 1, repeats included",
            "n, where the base is n + 1",
        ),
        (
            "150% --base n --move left --zeros any --term count",
            "How many numbers in base n are multiplied by 3/2 when the first digit moves to the "
            "end, counting only the shortest for each multiplier and digit, "
            "where P and Q may start with 0",
            "n, the base",
        ),
        (
            "..n --base hex --length ..n --digit f",
            "The smallest number of at most n digits in base 16 that is multiplied by a whole "
            "number from 2 to n when the last digit moves to the front, "
            "where the digit that moves is 15",
            "n, where the multiplier is at most n and the length is at most n",
        ),
        (
            "(n+1):n --shift n --periods 2",
            "The smallest number in base 10 that is multiplied by (n + 1)/n when the last n digits "
            "move to the front, written 2 times over",
            "n, where the multiplier is (n + 1)/n and the count of digits that move is n",
        ),
    ],
)
def test_a_plot_says_what_it_shows_and_what_n_is(run, arguments, title, axis):
    texts = labels(run, f"sequence {arguments} --for 3..5")
    assert title in " ".join(texts)
    assert axis in texts


def test_a_count_is_plotted_with_its_zeros(run, monkeypatch):
    plotted, plot = [], Axes.plot
    monkeypatch.setattr(Axes, "plot", lambda *a, **k: plotted.append(a[2]) or plot(*a, **k))
    numbers, name = y_axis(run, "sequence any --base n --for 3..12 --length 2 --term count")
    assert plotted == [pytest.approx([len(cells_with(base, [2])) for base in range(3, 13)])]
    assert name == "How many numbers there are"
    assert {"0", "1", "4"} <= set(numbers)


def test_a_plot_puts_each_listed_term_at_its_n(run, monkeypatch):
    plotted, plot = [], Axes.plot
    monkeypatch.setattr(Axes, "plot", lambda *a, **k: plotted.append(a) or plot(*a, **k))
    run("sequence 2 --move left --base n --for 5,6,8,20 --term length --format svg")
    (axes, terms, *_), (_, gaps, *_) = plotted
    at = {tick.get_position()[0]: int(tick.get_text()) for tick in axes.get_xticklabels()}
    assert ([at[x] for x in terms], [at[x] for x in gaps]) == ([5, 6, 8, 20], [6])


def test_listed_terms_may_be_further_apart_than_a_float_can_hold(run):
    assert "2×10400" in labels(run, "sequence 4 --length n --for 6,6e400 --term length")


@pytest.mark.parametrize(
    ("arguments", "ticks"),
    [
        ("any --base n --for 4,6,10 --length 2 --term count", ["0", "1"]),
        ("any --base n --for 7..9 --length 2 --term count", ["0", "1", "2"]),
        ("n --for 4..5 --term length", ["5", "6", "7"]),
    ],
)
def test_whole_terms_that_are_all_the_same_get_whole_ticks(run, arguments, ticks):
    assert y_axis(run, f"sequence {arguments}")[0] == ticks


def test_counts_past_the_range_of_floats_are_plotted_beside_a_zero(run):
    asked = "sequence 10 --digit 0 --zeros any --move left --length n --for 1..400 --term count"
    assert y_axis(run, asked)[1].endswith("(log scale)")


def test_a_part_of_a_table_has_the_marks_that_lie_in_it(run):
    cells = cells_with(31, range(8, 11))
    inside = [cell for cell in cells if cell[0] <= 9 and cell[1] >= 20]
    picture = drawn(run, "table --base 31 --mark 8..10 --multipliers ..9 --digits 20..")
    assert len(picture.findall(f".//*[@id='marks']/{SVG}path")) == len(inside)
    assert f"Marked: {len(inside)} of the 31 cells with N in 8..10" in texts_in(picture)


def test_marks_that_are_cut_short_are_not_spent_outside_the_part(run, monkeypatch):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 10)
    inside = [cell for cell in cells_with(10, range(13, 99)) if cell[0] >= 6]
    texts = labels(run, "table --mark 13.. --multipliers 6..")
    assert f"Marked: the {len(inside)} cells with N ≥ 13, λ in 6..9" in texts


def test_marks_that_are_cut_short_are_not_spent_on_other_digits(run, monkeypatch):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 500)
    assert {len(schoolbook(10**6, 1000, digit)) for digit in range(999990, 10**6)} == {3}
    picture = drawn(run, "table --base 1e6 --mark 3 --multipliers 1000 --digits 999990..999999")
    assert len(picture.findall(f".//*[@id='marks']/{SVG}path")) == 10
    assert "Marked: the 10 cells with N = 3, λ = 1000, b0 in 999990..999999" in texts_in(picture)


def test_a_part_of_every_multiplier_is_searched_by_its_digits(run, monkeypatch):
    monkeypatch.setattr("parasitic.limits.MARKED_CELLS", 10)
    inside = [cell for cell in cells_with(10, range(13, 99)) if cell[1] == 9]
    texts = labels(run, "table --mark 13.. --digits 9")
    assert f"Marked: the {len(inside)} cells with N ≥ 13, b0 = 9" in texts


def test_a_part_keeps_the_whole_tables_marks_where_its_own_are_out_of_reach(run, monkeypatch):
    """Among so many multipliers 12 digits are within reach and 13 are not. The part has no 12."""
    monkeypatch.setattr("parasitic.limits.COLUMNS", 100)
    assert all(991 * (1001**12 - 1) % (ratio * 1001 - 1) for ratio in range(700, 991))
    caption = labels(run, "table --base 1001 --mark 12.. --multipliers 700..990 --digits 991")
    assert any(re.fullmatch("Marked: 0 of the first .* with N ≥ 12, by size", t) for t in caption)


def test_a_length_out_of_reach_is_refused_and_its_advice_works(run, tmp_path, monkeypatch):
    monkeypatch.setattr("parasitic.writers.pictures.heatmap.SPOTS", 20)
    path = tmp_path / "t.svg"
    path.write_text("older")
    asked = ["table", "--base", "1e6", "--mark", "..12", "-o", path]
    result = run(*asked)
    assert (result.exit_code, path.read_text()) == (2, "older")
    assert "of 11 digits" in result.stderr
    assert "such as 2..1000" in result.stderr
    assert run(*asked, "--multipliers", "2..1000").exit_code == 0
    assert "cells with N ≤ 12, λ in 2..1000" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("format", ["text", "csv", "latex"])
def test_marks_need_a_picture_and_the_refusal_leads_to_the_list(run, format):
    result = run(f"table --base 20 --mark <=4 --format {format}")
    assert (result.exit_code, result.stdout) == (2, "")
    advice = result.stderr.partition("use: parasitic ")[2]
    assert advice.startswith("find any --all --length")
    assert len(run(f"{advice} --format csv").stdout.splitlines()) == 1 + len(
        cells_with(20, range(5))
    )
