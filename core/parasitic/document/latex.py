"""Documents as LaTeX that compiles with pdflatex and the standard packages."""

import re
from collections.abc import Iterator

from parasitic.document.blocks import Block, Document, Figure, Formula, Heading, Paragraph, Rows

PAGE_WIDTH = 90  # Characters.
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
    "≥": r"\ge ",
    "…": r"\ldots ",
    "Σ": r"\sum ",
    "|": r"\mid ",
    "\\": r"\backslash ",
    "↊": r"\text{\rotatebox[origin=c]{180}{2}}",
    "↋": r"\text{\rotatebox[origin=c]{180}{3}}",
}
_TO_MATHEMATICS = str.maketrans(_SIGNS)
_MATHEMATICS_IN_PROSE = re.compile(rf"b0|b_k|_\d+|\^(?:\w+|\(.*?\))|[{re.escape(''.join(_SIGNS))}]")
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
    text = re.sub(r"_(\d\d+)", r"_{\1}", text)
    text = re.sub(r"\^(?:(\w+)|\((.*?)\))", lambda power: f"^{{{power[1] or power[2]}}}", text)
    return " ".join(re.sub(r"\(mod (\d+)\)", r"\\pmod{\1}", text).split())


def _prose(text: str) -> str:
    text = text.replace("--", "-{}-").replace("–", "--")
    text = re.sub(r'(^| )"', r"\1``", text).replace('"', "''")
    return _MATHEMATICS_IN_PROSE.sub(lambda part: f"${{{mathematics(Formula(part[0]))}}}$", text)


def _block(block: Block) -> str:
    match block:
        case Heading(text):
            return rf"\subsection*{{{_prose(text)}}}"
        case Paragraph(text):
            # TeX limits the length of a source line, and would not break a list of digits.
            return re.sub(r"(\d{4},)(?=\d)", r"\1\\allowbreak ", _prose(text)).replace(", ", ",\n")
        case Formula():
            # In a paragraph, and not displayed, so that a long one breaks at its signs.
            return rf"\qquad $\displaystyle {mathematics(block)}$"
        case Figure(label, digits, base):
            parts = _LINE.findall(f"({digits})" if base else digits)
            lines = "\n\n\\hspace*{5em}".join(rf"\texttt{{{_prose(part)}}}" for part in parts)
            return rf"\makebox[5em][r]{{}}\llap{{${label} = {{}}$}}{lines}" + (
                f"$_{{{base}}}$" if base else ""
            )
        case Rows() if block.width > PAGE_WIDTH:
            return "\n\n".join(_prose(line) or r"\medskip" for line in block.one_by_one())
        case Rows(header, body):
            # An unprinted row of the widest cells aligns the columns in a single run.
            widest = [max(column, key=len) for column in zip(header, *body, strict=True)]
            gauge, top, *rows = (" & ".join(map(_prose, row)) for row in (widest, header, *body))
            return "\n".join(
                [
                    rf"\begin{{longtable}}{{r|{'r' * (len(header) - 1)}}}",
                    rf"{gauge} \kill",
                    rf"{top} \\ \hline\endhead",
                    *(rf"{row} \\" for row in rows),
                    r"\end{longtable}",
                ]
            )
