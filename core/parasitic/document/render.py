"""Documents as plain text and as Markdown, and the choice among all formats."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from parasitic.document import latex
from parasitic.document.blocks import Block, Document, Figure, Formula, Heading, Paragraph, Rows
from parasitic.document.fitting import folded, wrapped
from parasitic.document.output import Output

DOCUMENT_FORMATS = ("text", "markdown", "latex")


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
    return Output(_markdown(document) if format == "markdown" else _text(document, look))


def _text(document: Document, look: Look) -> Iterator[str]:
    previous = None
    for block in document:
        if previous is not None and starts_afresh(previous, block):
            yield "\n"
        yield text_block(block, look) + "\n"
        previous = block


def starts_afresh(previous: Block, block: Block) -> bool:
    """Whether a blank line stands between two blocks."""
    if isinstance(previous, Heading):
        return isinstance(block, Heading)
    apart = isinstance(block, Paragraph) and block.apart
    return apart or isinstance(block, Heading | Rows) or isinstance(previous, Rows)


def text_block(block: Block, look: Look) -> str:
    """A block as plain text."""
    match block:
        case Heading(text):
            return look.heading(text)
        case Paragraph(text):
            return "\n".join(wrapped(text, look.width)) if look.width else text
        case Formula(text):
            return "    " + "\n      ".join(folded(text, look.width - 6) if look.width else [text])
        case Figure(_, digits, base, marked):
            if marked:
                digits = digits[: marked.start] + look.moved(digits[marked]) + digits[marked.stop :]
            return figure_lead(block) + (f"({digits})_{base}" if base else digits)
        case Rows(header, body):
            if look.width and block.width + 2 > look.width:
                lines = block.one_by_one()
            else:
                widths = block.widths
                lines = ["  ".join(map(str.rjust, row, widths)) for row in (header, *body)]
            return "\n".join(f"    {line}".rstrip() for line in lines).rstrip()


def figure_lead(figure: Figure) -> str:
    """What stands before a figure's digits. One with no label and no base stands alone."""
    return f"{figure.label:>5} {'=' if figure.label or figure.base else ' '} "


def _markdown(document: Document) -> Iterator[str]:
    for index, block in enumerate(document):
        yield ("\n" if index else "") + _markdown_block(block) + "\n"


def _markdown_block(block: Block) -> str:
    match block:
        case Heading(text):
            return f"## {_escaped(text)}"
        case Paragraph(text):
            return _escaped(text)
        case Formula():
            return f"$${latex.mathematics(block)}$$"
        case Figure(label, digits, base):
            return f"{label} = `{digits}`{f' in base {base}' if base else ''}".lstrip()
        case Rows(header, body):
            rows = [[_escaped(cell) for cell in header], ["---:"] * len(header), *body]
            return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _escaped(text: str) -> str:
    return re.sub(r"[\\_*|]", r"\\\g<0>", text)
