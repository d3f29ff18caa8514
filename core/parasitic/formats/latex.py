"""Documents as LaTeX that compiles with pdflatex and the standard packages."""

import re
from collections.abc import Iterator

from parasitic.formats.document import Block, Document, Figure, Formula, Heading, Paragraph, Rows

_PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath,graphicx,longtable}
\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}
\addtolength{\textheight}{4cm}\addtolength{\topmargin}{-2cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{0.5ex}\setlength{\tabcolsep}{4pt}
\begin{document}\raggedright
"""
_SIGNS = {
    "λ": r"\lambda ",
    "≡": r"\equiv ",
    "×": r"\times ",
    "·": r"\cdot ",
    "−": "-",
    "≤": r"\le ",
    "…": r"\ldots ",
    "Σ": r"\sum ",
    "|": r"\mid ",
    "\\": r"\backslash ",
    "↊": r"\text{\rotatebox[origin=c]{180}{2}}",
    "↋": r"\text{\rotatebox[origin=c]{180}{3}}",
}
_TO_MATHEMATICS = str.maketrans(_SIGNS)
_MATHEMATICS_IN_PROSE = re.compile(rf"b0|b_k|\^(?:\w+|\(.*?\))|[{re.escape(''.join(_SIGNS))}]")
_LINE = re.compile(r".{1,70}(?:$|(?<=[, ]))|.{70}")  # Break a list after a comma.


def article(document: Document) -> Iterator[str]:
    """A whole file."""
    yield _PREAMBLE
    for block in document:
        yield _block(block) + "\n\n"
    yield "\\end{document}\n"


def mathematics(formula: Formula) -> str:
    r"""A formula for math mode.

    >>> print(mathematics(Formula("10^6 ≡ 1 (mod 13)")))
    10^{6} \equiv 1 \pmod{13}
    """
    if formula.latex:
        return formula.latex
    text = formula.text.translate(_TO_MATHEMATICS).replace("b0", "b_0").replace("gcd", r"\gcd")
    text = re.sub(r"\^(?:(\w+)|\((.*?)\))", lambda power: f"^{{{power[1] or power[2]}}}", text)
    return " ".join(re.sub(r"\(mod (\d+)\)", r"\\pmod{\1}", text).split())


def _prose(text: str) -> str:
    text = text.replace("--", "-{}-").replace("–", "--")
    return _MATHEMATICS_IN_PROSE.sub(lambda part: f"${{{mathematics(Formula(part[0]))}}}$", text)


def _block(block: Block) -> str:
    match block:
        case Heading(text):
            return rf"\subsection*{{{_prose(text)}}}"
        case Paragraph(text):
            return _prose(text).replace(", ", ",\n")  # TeX limits the length of a source line.
        case Formula():
            # In a paragraph, and not displayed, so that a long one breaks at its signs.
            return rf"\qquad $\displaystyle {mathematics(block)}$"
        case Figure(label, digits, base):
            parts = _LINE.findall(f"({digits})" if base else digits)
            lines = "\n\n\\hspace*{5em}".join(rf"\texttt{{{_prose(part)}}}" for part in parts)
            return rf"\makebox[5em][r]{{}}\llap{{${label} = {{}}$}}{lines}" + (
                f"$_{{{base}}}$" if base else ""
            )
        case Rows(header, body):
            top, *rows = (" & ".join(map(_prose, row)) + r" \\" for row in (header, *body))
            columns = "r|" + "r" * (len(header) - 1)
            return "\n".join(
                [
                    rf"\begin{{longtable}}{{{columns}}}",
                    top,
                    r"\hline\endhead",
                    *rows,
                    r"\end{longtable}",
                ]
            )
