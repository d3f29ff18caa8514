"""What matters can be read in every theme, at each depth of colour, without colour and in ASCII."""

import re
from itertools import pairwise

import pytest
from rich.color import Color, ColorSystem
from rich.style import Style
from rich.terminal_theme import TerminalTheme
from textual.theme import BUILTIN_THEMES

from parasitic_tui import heat
from parasitic_tui.widgets.heatmap import Heatmap

DEPTHS = {
    "truecolor": ColorSystem.TRUECOLOR,
    "256": ColorSystem.EIGHT_BIT,
    "standard": ColorSystem.STANDARD,
}
# These are xterm's sixteen colours.
USUAL = "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5"
BRIGHT = "7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff"
SIXTEEN = [Color.parse(f"#{colour}").triplet for colour in USUAL.split() + BRIGHT.split()]
BLACK, WHITE = SIXTEEN[0], SIXTEEN[-1]
DARK_TERMINAL = TerminalTheme(BLACK, WHITE, SIXTEEN[:8], SIXTEEN[8:])
LIGHT_TERMINAL = TerminalTheme(WHITE, BLACK, SIXTEEN[:8], SIXTEEN[8:])
READABLE = 3  # The least ratio of contrast that WCAG allows for large text.


def brightness(triplet):
    red, green, blue = (
        c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in triplet.normalized
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05


def contrast(style, depth=ColorSystem.TRUECOLOR, terminal=DARK_TERMINAL):
    ink = (style.color or Color.default()).downgrade(depth).get_truecolor(terminal)
    paper = (style.bgcolor or Color.default()).downgrade(depth).get_truecolor(terminal, False)
    darker, lighter = sorted(map(brightness, (ink, paper)))
    return lighter / darker


def styles_of(user, pattern):
    """The style of each character on the screen that a pattern matches, but for the spaces."""
    styles = []
    for strip in user.app.screen_lines():
        cells = [(sign, segment.style) for segment in strip for sign in segment.text]
        for found in re.finditer(pattern, strip.text):
            styles += [style for sign, style in cells[slice(*found.span())] if sign != " "]
    assert styles, f"{pattern}\n{user.screen}"
    return styles


@pytest.mark.parametrize(
    ("no_color", "ascii_only", "keys", "cursor"),
    [
        (False, False, "", "▸ 6◂"),
        (True, False, "", "▸ 6◂"),
        (False, True, "z", "> +<"),
        (True, True, "", "> 6<"),
    ],
)
async def test_p_q_the_moved_digit_the_cursor_and_the_footer_can_be_read(
    explore, monkeypatch, no_color, ascii_only, keys, cursor
):
    if no_color:
        monkeypatch.setenv("NO_COLOR", "1")
    unreadable = set()
    async with explore(10, 5, 7, ascii_only=ascii_only) as user:
        await user.press(*keys)
        for name, theme in BUILTIN_THEMES.items():
            user.app.theme = name
            await user.wait()
            terminal = DARK_TERMINAL if theme.dark else LIGHT_TERMINAL
            for pattern in ("P   142857", "Q   714285", cursor, "^ Enter .* Quit"):
                for style in set(styles_of(user, pattern)):
                    unreadable |= {
                        f"{name}, {depth}: {pattern!r} in {style}"
                        for depth, system in DEPTHS.items()
                        if contrast(style, system, terminal) < READABLE
                    }
            assert [style.reverse for style in styles_of(user, "142857")][-2:] == [None, True]
    assert not unreadable, "\n".join(sorted(unreadable))


@pytest.mark.parametrize("depth", DEPTHS)
def test_the_heat_grows_lighter_and_stays_distinct_and_readable(depth):
    ramp = heat.ramp(depth)
    colours = [style.bgcolor for style in ramp]
    assert all(brightness(a.triplet) < brightness(b.triplet) for a, b in pairwise(colours))
    assert len({colour.downgrade(DEPTHS[depth]).get_truecolor() for colour in colours}) == len(ramp)
    assert min(map(contrast, ramp)) >= 4


@pytest.mark.parametrize("theme", ["textual-dark", "textual-light"])
async def test_in_ascii_a_character_keeps_the_shorter_of_its_spots(explore, theme):
    ramp = [style.bgcolor for style in heat.ramp("truecolor")]
    ramp += [style.bgcolor for style in heat.plain("truecolor").zeros_ramp]
    cells = {}
    for ascii_only in (False, True):
        async with explore(30, 2, 1, 1, "any", theme=theme, ascii_only=ascii_only) as user:
            await user.press("z")
            lines = user.app.screen_lines()
            cells[ascii_only] = [(sign, s.style) for line in lines for s in line for sign in s.text]
    spots = [
        ([colour for colour in (style.color, style.bgcolor) if colour in ramp], plain.bgcolor)
        for (sign, style), (_, plain) in zip(cells[False], cells[True], strict=True)
        if sign == "▀"
    ]
    assert any(len(halves) == 1 for halves, _ in spots)
    steps = len(ramp) // 2
    for halves, kept in spots:
        assert kept in halves
        assert ramp.index(kept) % steps == min(ramp.index(half) % steps for half in halves)


async def test_in_every_theme_a_mark_stands_out_and_the_stripes_stay(explore):
    async with explore(10, 4, 9) as user:
        await user.press("/", "down", "down", "down", "6", "escape")
        for name in BUILTIN_THEMES:
            user.app.theme = name
            await user.wait()
            tiles = {
                segment.style: segment.text
                for strip in user.strips(Heatmap)[3:-2]
                for segment in strip
                if re.fullmatch(r"[ \d]\d", segment.text) and not segment.style.reverse
            }
            (mark,) = [style for style, text in tiles.items() if text == " 6"]
            rest = [style for style in tiles if style != mark]
            assert len(rest) >= 5, name
            assert min(contrast(style + Style(color=mark.bgcolor)) for style in rest) >= 3, name
            assert min(map(contrast, tiles)) >= 3.5, name


@pytest.mark.parametrize("depth", ["256", "standard"])
@pytest.mark.parametrize("background", [BLACK, WHITE])
def test_with_few_colours_a_mark_stands_out_and_so_do_the_zero_cells(depth, background):
    (rest,), (zeros,), mark = heat.with_marks(depth, background)
    system = DEPTHS[depth]
    assert contrast(rest + Style(color=mark.bgcolor), system) >= READABLE
    assert min(contrast(style, system) for style in (rest, zeros, mark)) >= READABLE
    assert rest.bgcolor.downgrade(system).number != zeros.bgcolor.downgrade(system).number
