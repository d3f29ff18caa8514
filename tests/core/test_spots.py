"""Each spot of a table against a search of every cell of its block."""

from dataclasses import replace
from itertools import combinations, product
from math import gcd
from statistics import median

import pytest
from sympy import n_order

import parasitic
from parasitic.maths.spots import Blocks, Cuts, Place, strip_of_spots
from parasitic.streams import finish
from tests.oracles import schoolbook


def cut(table, across, up):
    return Blocks(table, Cuts(table.multipliers, across), Cuts(table.digits, up))


@pytest.mark.parametrize(("count", "parts"), [(1, 1), (8, 3), (98, 34), (10**18 - 2, 84)])
def test_cuts_are_even_and_cover_every_value_once(count, parts):
    cuts = Cuts(range(2, 2 + count), parts)
    pieces = [cuts.part(index) for index in range(parts)]
    assert [piece.start for piece in pieces] == [2, *(piece.stop for piece in pieces[:-1])]
    assert pieces[-1].stop == 2 + count
    assert {len(piece) for piece in pieces} <= {count // parts, -(-count // parts)}
    assert cuts.longest == max(map(len, pieces))
    for index, piece in enumerate(pieces):
        assert cuts.part_of(piece[0]) == cuts.part_of(piece[-1]) == index


@pytest.mark.parametrize("zeros", ["none", "any"])
@pytest.mark.parametrize("base", [3, 4, 10, 19, 37, 64])
def test_each_spot_is_the_shortest_number_of_its_block(base, zeros):
    table = parasitic.table(base, zeros=zeros)
    cells = [
        (len(schoolbook(base, m, d)), m, d)
        for m, d in product(range(2, base), range(1, base))
        if d >= m or zeros == "any"
    ]
    counts = [count for count in {1, 2, 5, 13, base - 2} if count <= base - 2]
    for across, up in product(counts, counts):
        blocks = cut(table, across, up)
        expected = {}
        for cell in sorted(cells):
            x = blocks.columns.part_of(cell[1])
            reached_by_all = 1 if zeros == "any" else blocks.columns.part(x)[-1]
            place = x, blocks.rows.part_of(max(cell[2], reached_by_all))
            assert blocks.place_of(*cell[1:]) == place
            expected.setdefault(place, cell)
        for x, ys in product(range(across), [range(up), range(up // 3, up // 2 + 1)]):
            in_strip = {y: expected[x, y] for y in ys if (x, y) in expected}
            assert finish(strip_of_spots(blocks, x, ys)) == in_strip
            assert [y for y in ys if blocks.has_cells(x, y)] == list(in_strip)


@pytest.mark.parametrize("base", [20_001, 10**9])
def test_a_sample_is_a_real_cell_of_its_block(base):
    blocks = cut(parasitic.table(base), 7, 9)
    for x in range(7):
        spots = finish(strip_of_spots(blocks, x, range(9)))
        assert 8 in spots
        for y, (length, multiplier, digit) in spots.items():
            assert multiplier == blocks.columns.part(x)[0]
            assert multiplier <= digit
            assert max(digit, blocks.columns.part(x)[-1]) in blocks.rows.part(y)
            modulus = multiplier * base - 1
            assert length == n_order(base, modulus // gcd(modulus, digit))


def test_a_move_always_ends_on_a_block_with_cells():
    blocks = cut(parasitic.table(50), 11, 7)
    places = [Place(x, y) for x, y in product(range(11), range(7)) if blocks.has_cells(x, y)]
    for start, step in product(places, [(1, 0), (-1, 0), (0, 1), (0, -1), (9, 0), (0, -9)]):
        assert blocks.moved(start, *step) in places
    for start in places:  # A step down goes to the nearest block of the row below, if it has any.
        below = [place for place in places if place.y == start.y - 1 and place.x <= start.x]
        assert blocks.moved(start, 0, -1) == max(below, default=(0, blocks.lowest(0)))


def test_the_lowest_spots_are_no_longer_than_the_rest():
    blocks = cut(parasitic.table(1000), 84, 78)
    strips = [finish(strip_of_spots(blocks, x, range(78))) for x in range(70)]
    ratios = [s[min(s)].length / median(spot.length for spot in s.values()) for s in strips]
    assert median(ratios) < 1.3


def test_any_part_of_a_table_counts_its_cells():
    spans = [range(start, stop) for start, stop in combinations(range(2, 9), 2)]
    for multipliers, digits in product(spans, spans):
        part = replace(parasitic.table(8), multipliers=multipliers, digits=digits)
        assert part.count == sum(m <= d for m, d in product(multipliers, digits))
