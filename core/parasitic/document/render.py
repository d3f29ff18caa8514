"""Documents as plain text and as Markdown, and the choice among all formats."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from parasitic.document import latex
from parasitic.document.blocks import Block, Document, Figure, Formula, Heading, Paragraph, Rows
from parasitic.document.fitting import folded, wrapped
from parasitic.document.output import Output

DOCUMENT_FORMATS = ("text", "markdown", "latex")
_INDENT = " " * 4
_CONTINUED = " " * 6  # The later lines of a formula stand in so far.


def _as_it_is(text: str) -> str:
    return text


@dataclass(frozen=True)
class Look:
    """How text is dressed on a terminal. The default suits a pipe: no colour and no wrapping."""

    width: int | None = None
    heading: Callable[[str], str] = _as_it_is
    moved: Callable[[str], str] = _as_it_is
    heat: Callable[[str, float], str] = lambda text, _: text
    """Colours a table's cell by its place, from 0 to 1, on the scale of lengths."""


PLAIN = Look()


def render(document: Document, format: str, look: Look = PLAIN) -> Output:
    """A document in one of `DOCUMENT_FORMATS`."""
    if format == "latex":
        return Output(latex.article(document))
    if format == "markdown":
        return Output(_markdown(document))
    return Output(_text(document, look))


def _text(document: Document, look: Look) -> Iterator[str]:
    previous = None
    for block in document:
        if previous is not None and needs_blank_line(previous, block):
            yield "\n"
        yield text_block(block, look) + "\n"
        previous = block


def needs_blank_line(previous: Block, block: Block) -> bool:
    """Whether a blank line stands between two blocks."""
    if isinstance(previous, Heading):
        return isinstance(block, Heading)
    if isinstance(previous, Rows) or isinstance(block, Heading | Rows):
        return True
    return isinstance(block, Paragraph) and block.apart


def text_block(block: Block, look: Look) -> str:
    """A block as plain text."""
    match block:
        case Heading(text):
            return look.heading(text)
        case Paragraph(text):
            return "\n".join(wrapped(text, look.width)) if look.width else text
        case Formula():
            text = block.tagged_text
            lines = folded(text, look.width - len(_CONTINUED)) if look.width else [text]
            return _INDENT + f"\n{_CONTINUED}".join(lines)
        case Figure():
            return _text_figure(block, look)
        case Rows():
            return _text_rows(block, look)


def _text_figure(figure: Figure, look: Look) -> str:
    digits, marked = figure.digits, figure.marked
    if marked:
        digits = digits[: marked.start] + look.moved(digits[marked]) + digits[marked.stop :]
    if figure.base:
        digits = f"({digits})_{figure.base}"
    return figure_lead(figure) + digits


def figure_lead(figure: Figure) -> str:
    """What stands before a figure's digits. One with no label and no base has no equals sign."""
    sign = "=" if figure.label or figure.base else " "
    return f"{figure.label:>5} {sign} "


def _text_rows(rows: Rows, look: Look) -> str:
    if look.width and rows.width + 2 > look.width:
        lines = rows.one_by_one()
    else:
        widths = rows.widths
        lines = ["  ".join(map(str.rjust, row, widths)) for row in (rows.header, *rows.body)]
    return "\n".join((_INDENT + line).rstrip() for line in lines).rstrip()


def _markdown(document: Document) -> Iterator[str]:
    for index, block in enumerate(document):
        if index > 0:
            yield "\n"
        yield _markdown_block(block) + "\n"


def _markdown_block(block: Block) -> str:
    match block:
        case Heading(text, is_title=True):
            return f"# {_escaped(text)}"
        case Heading(text):
            return f"## {_escaped(text)}"
        case Paragraph(text):
            return _escaped(text)
        case Formula():
            # Many renderers look for emphasis first. An underscore before a space opens none.
            return f"$${latex.mathematics(block).replace('_', '_ ')}$$"
        case Figure(label, digits, base):
            line = f"{label} = `{digits}`".lstrip()
            return f"{line} in base {base}" if base else line
        case Rows(header, body, digit_columns):
            rule = [":---" if x in digit_columns else "---:" for x in range(len(header))]
            rows = [[_escaped(cell) for cell in header], rule, *body]
            return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _escaped(text: str) -> str:
    return re.sub(r"[\\_*|]", r"\\\g<0>", text)
