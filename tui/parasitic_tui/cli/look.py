"""How results are styled for the terminal that they go to. Rich is imported only for one."""

from parasitic.document.render import Look

WIDEST = 200  # Longer lines are hard to read.
SHADES = "·░▒▓█"  # Without colour, one of these ends each cell of a heatmap.


def terminal_look() -> Look:
    """Wrapping for the width of standard output, and as much colour as it takes."""
    from rich.console import COLOR_SYSTEMS, Console
    from rich.style import Style

    from parasitic_tui import heat

    console = Console()
    system = None if console.legacy_windows else COLOR_SYSTEMS.get(console.color_system or "")
    # Both colours are set, since the terminal's own may be any. Reversal shows without colour too.
    moved = Style(bold=True, reverse=True, color="#ffff55", bgcolor="#000000")
    ramp = heat.ramp(console.color_system)

    def styled(text: str, style: Style) -> str:
        if console.no_color:
            style = style.without_color
        return style.render(text, color_system=system)

    def with_heat(text: str, place: float) -> str:
        if console.no_color or not system:
            return text[:-1] + SHADES[heat.step_for(place, len(SHADES))]
        return styled(text, heat.style_at(place, ramp))

    return Look(
        width=min(console.width, WIDEST),
        heading=lambda text: styled(text, Style(bold=True)),
        moved=lambda text: styled(text, moved),
        heat=with_heat,
    )
