"""Lists of numbers, read line by line in three stages: wrappers, rows, and a column.

`wrappers` takes off what stands round the numbers, and `rows` parts each line. `headings` finds
what stands above the first number. Under a header, `columns` picks one column; with none, `loose`
takes every field, or the terms of a b-file. `reader` puts these together.
"""

from parasitic.reading.lists.columns import read_column
from parasitic.reading.lists.doubts import looks_like_a_list, with_advice
from parasitic.reading.lists.entries import Entry, Style
from parasitic.reading.lists.headings import Column
from parasitic.reading.lists.reader import read_list

__all__ = [
    "Column",
    "Entry",
    "Style",
    "looks_like_a_list",
    "read_column",
    "read_list",
    "with_advice",
]
