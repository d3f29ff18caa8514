"""Lists of numbers, read line by line in four stages.

1. `lines` turns lines of text into rows.
2. `wrappers` takes off what stands round a row's numbers.
3. `rows` parts each row, and `headings` finds what stands above the first number.
4. Under a header, `columns` picks one column. With none, `loose` takes every field, or the terms
   of a b-file.

`reader` puts these together.
"""

from parasitic.reading.lists.columns import read_column
from parasitic.reading.lists.doubts import doubt_about_entry, doubt_about_number, with_advice
from parasitic.reading.lists.entries import Doubt, Entry, Style
from parasitic.reading.lists.headings import Column
from parasitic.reading.lists.reader import read_list

__all__ = [
    "Column",
    "Doubt",
    "Entry",
    "Style",
    "doubt_about_entry",
    "doubt_about_number",
    "read_column",
    "read_list",
    "with_advice",
]
