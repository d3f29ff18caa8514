"""What a spot of the whole table stands for."""

from parasitic.digits.wording import scientific
from parasitic.maths.spots import Blocks


def what_a_spot_is(blocks: Blocks) -> list[str]:
    """The wordings, from the fullest to the shortest. Each of them gives the size."""
    if blocks.are_cells:
        return spot_size(blocks)
    full, short = "the shortest number in", "shortest"
    if blocks.is_sampled:
        full, short = "a sample from", "sample"
    return [
        f"A spot is {full} a block of about {_cells(blocks)}",
        f"A spot: {short} of about {_cells(blocks)}",
        f"Spot: {short} of ≈{_cells(blocks)}",
        *spot_size(blocks),
    ]


def spot_size(blocks: Blocks) -> list[str]:
    if blocks.are_cells:
        return ["A spot is one cell"]
    return [f"A spot is about {_cells(blocks)}", f"Spot: ≈{_cells(blocks)}"]


def _cells(blocks: Blocks) -> str:
    return f"{scientific(blocks.columns.longest, 4)}×{scientific(blocks.rows.longest, 4)} cells"
