"""Documents as LaTeX that compiles with pdflatex and the standard packages."""

import re
from collections.abc import Iterable, Iterator, Sequence

from parasitic.document.blocks import Block, Document, Figure, Formula, Heading, Paragraph, Rows
from parasitic.document.fitting import digit_lines

PAGE_WIDTH = 90  # Characters across a page.
PAGE_ROWS = 32  # So many rows fit under a title on a page of an article, even in 12-point type.
FIGURE_WIDTH = 70  # Digits to a line of a figure.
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
    "÷": r"\div ",
    "·": r"\cdot ",
    "−": "-",
    "≤": r"\le ",
    "≥": r"\ge ",
    "…": r"\ldots ",
    "↩": r"\hookleftarrow ",
    "Σ": r"\sum ",
    "|": r"\mid ",
    "\\": r"\backslash ",
    "↊": r"\text{↊}",
    "↋": r"\text{↋}",
}
_TO_MATHEMATICS = str.maketrans(_SIGNS)
# pdflatex lacks these two digits. Formulas in Markdown keep them, since KaTeX has no \rotatebox.
_TURNED_DIGITS = str.maketrans(
    {"↊": r"\rotatebox[origin=c]{180}{2}", "↋": r"\rotatebox[origin=c]{180}{3}"}
)
_MATHEMATICS_IN_PROSE = re.compile(rf"b0|b_k|_\d+|\^(?:\w+|\(.*?\))|[{re.escape(''.join(_SIGNS))}]")


def article(document: Document) -> Iterator[str]:
    """A whole file."""
    yield _PREAMBLE
    for block in document:
        yield _block(block).translate(_TURNED_DIGITS) + "\n\n"
    yield "\\end{document}\n"


def mathematics(formula: Formula) -> str:
    r"""A formula for math mode.

    >>> print(mathematics(Formula("10^6 ≡ 1 (mod 13)")))
    10^{6} \equiv 1 \pmod{13}
    """
    if formula.tag:
        return rf"{mathematics(formula._replace(tag=''))} \qquad \text{{{formula.tag}}}"
    if formula.latex:
        return formula.latex
    text = formula.text.translate(_TO_MATHEMATICS).replace("b0", "b_0").replace("gcd", r"\gcd")
    text = re.sub(r"_(\d\d+)", r"_{\1}", text)
    text = re.sub(r"\^(\w+|\(.*?\))", _exponent, text)
    text = re.sub(r"\(mod (\d+)\)", r"\\pmod{\1}", text)
    return " ".join(text.split())


def _exponent(power: re.Match[str]) -> str:
    return "^{" + power[1].removeprefix("(").removesuffix(")") + "}"


def _prose(text: str) -> str:
    text = text.replace("--", "-{}-")  # TeX would join an option's hyphens into a dash.
    text = text.replace("–", "--")
    text = re.sub(r'(^| )"', r"\1``", text).replace('"', "''")
    return _MATHEMATICS_IN_PROSE.sub(_inline, text)


def _inline(signs: re.Match[str]) -> str:
    return "${" + mathematics(Formula(signs[0])) + "}$"


def _block(block: Block) -> str:
    match block:
        case Heading(text, is_title=True):
            return rf"\section*{{{_prose(text)}}}"
        case Heading(text):
            return rf"\subsection*{{{_prose(text)}}}"
        case Paragraph(text):
            return _paragraph(text)
        case Formula():
            # A formula is set inline, and not displayed, so that a long one breaks at its signs.
            return rf"\qquad $\displaystyle {mathematics(block)}$"
        case Figure():
            return _figure(block)
        case Rows() if block.width > PAGE_WIDTH:
            return "\n\n".join(_prose(line) or r"\medskip" for line in block.one_by_one())
        case Rows():
            return _table(block)


def _paragraph(text: str) -> str:
    # TeX would not break a list of digits by itself, and it limits the length of a source line.
    breakable = re.sub(r"(\d{4},)(?=\d)", r"\1\\allowbreak ", _prose(text))
    return breakable.replace(", ", ",\n")


def _figure(figure: Figure) -> str:
    digits, subscript = figure.digits, ""
    if figure.base:
        digits, subscript = f"({digits})", f"$_{{{figure.base}}}$"
    label = rf"\makebox[5em][r]{{}}\llap{{${figure.label} = {{}}$}}"
    lines = [rf"\texttt{{{_prose(line)}}}" for line in digit_lines(digits, FIGURE_WIDTH)]
    return label + "\n\n\\hspace*{5em}".join(lines) + subscript


def _table(rows: Rows) -> str:
    """Only a table that needs several pages is a longtable, which no float or column can hold."""
    first, *others = ("l" if x in rows.digit_columns else "r" for x in range(len(rows.header)))
    columns = f"{{{first}|{''.join(others)}}}"
    header = rf"{_row(rows.header)} \\ \hline"
    body = [rf"{_row(cells, rows.digit_columns)} \\" for cells in rows.body]
    if len(body) <= PAGE_ROWS:
        lines = [rf"\begin{{center}}\begin{{tabular}}{columns}", header, *body]
        return "\n".join([*lines, r"\end{tabular}\end{center}"])
    # An unprinted row of the widest cells aligns the columns in a single run of pdflatex.
    widest = [max(column, key=len) for column in zip(rows.header, *rows.body, strict=True)]
    lines = [rf"\begin{{longtable}}{columns}", rf"{_row(widest, rows.digit_columns)} \kill"]
    return "\n".join([*lines, rf"{header}\endhead", *body, r"\end{longtable}"])


def _row(cells: Iterable[str], digit_columns: Sequence[int] = ()) -> str:
    texts = list(map(_prose, cells))
    for x in digit_columns:
        if texts[x]:  # A plain space after a point would be wider than the others.
            texts[x] = r"\texttt{" + texts[x].replace(" ", "~") + "}"
    return " & ".join(texts)
