import re

import pytest
from matplotlib import rc_context

from tests.oracles import PAPER

OPENINGS = {"png": b"\x89PNG", "svg": b"<?xml", "pdf": b"%PDF"}


def labels(run, arguments):
    with rc_context({"svg.fonttype": "none"}):  # Text as text, and not as outlines.
        picture = run(f"{arguments} --format svg").stdout
    return [re.sub(r"<.*?>|\n *", "", text) for text in re.findall("(?s)<text.*?</text>", picture)]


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
    assert len(labels(run, "table --base 100")) < 60


def test_a_plot_marks_its_gaps_and_takes_terms_too_large_for_a_float(run):
    texts = labels(run, "sequence 2 --move left --base n --for 3..300")
    assert {"no such number", "P, the number (log scale)"} <= set(texts)
    assert "10^18" in labels(run, "sequence 2 --base n --for 1e18-3..1e18")
