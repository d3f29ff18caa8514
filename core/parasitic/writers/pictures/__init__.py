"""Pictures for a slide or a post: a table as a heatmap, and a sequence as a plot.

matplotlib and numpy are imported only when one is drawn. Values may be far too large for a float,
so what is plotted is an offset or a logarithm, and the labels are worked out from that.
"""

from parasitic.writers.pictures.heatmap import table_picture
from parasitic.writers.pictures.plot import sequence_picture

__all__ = ["sequence_picture", "table_picture"]
