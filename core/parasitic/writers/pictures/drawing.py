"""Drawing with matplotlib, so that a picture comes out the same whatever the user has set up."""

from __future__ import annotations

import io
import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, chdir, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INCHES = (9.6, 7.2)
DPI = 150
POINTS_PER_INCH = 72
LABEL_GAP = 5  # Points.
MOST_VECTOR_POINTS = 5000  # More would make an SVG or a PDF slow to open.
_SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "none",  # Text stays text, which can be searched and edited.
    "pdf.fonttype": 42,  # This is TrueType, for the same reason.
    "svg.hashsalt": "parasitic",  # Without it, an SVG's ids are random.
}
_UNDATED: dict[str, dict[str, Any]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
_SIGNS_THAT_THE_FONT_LACKS = str.maketrans("↊↋", "XE")

# matplotlib's settings are global, and the explorer saves in threads.
_one_at_a_time = threading.Lock()


def picture(title: str, draw: Callable[[Axes], None], format: str) -> bytes:
    """The file of a picture, whose axes `draw` fills."""
    with _one_at_a_time:
        with _users_setup_hidden():
            import matplotlib
        from matplotlib.figure import Figure

        # Another program in this process may have imported matplotlib first, and set it up.
        settings = dict(matplotlib.rcParamsDefault) | _SETTINGS
        with matplotlib.rc_context(settings):
            figure = Figure(INCHES, dpi=DPI, layout="constrained")
            axes = figure.add_subplot()
            title = title.translate(_SIGNS_THAT_THE_FONT_LACKS)
            axes.set_title(title, size=14, parse_math=False, wrap=True)
            axes.spines[["top", "right"]].set_visible(False)
            draw(axes)
            plot_width, _ = plot_size(axes)
            _thin_out_labels(axes, plot_width)
            # Measuring the plot has laid the figure out, and saving would do that again.
            figure.set_layout_engine(None)
            file = io.BytesIO()
            figure.savefig(file, format=format, metadata=_UNDATED.get(format))
    return file.getvalue()


def plot_size(axes: Axes) -> tuple[float, float]:
    """The width and the height, in points, that the labels so far leave to the plot."""
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    figure = axes.get_figure(root=True)
    assert figure
    ConstrainedLayoutEngine().execute(figure)
    share = axes.get_position()
    return share.width * INCHES[0] * POINTS_PER_INCH, share.height * INCHES[1] * POINTS_PER_INCH


def _thin_out_labels(axes: Axes, plot_width: float) -> None:
    """Leave out as many ticks of the x axis as it takes to keep their labels apart."""
    ticks, labels = axes.get_xticks(), axes.get_xticklabels()
    if len(ticks) < 2:
        return
    left, right = axes.get_xlim()
    distance = plot_width * (ticks[1] - ticks[0]) / (right - left)
    widest = max(label.get_window_extent().width for label in labels) * POINTS_PER_INCH / DPI
    step = math.ceil((widest + LABEL_GAP) / distance)
    axes.set_xticks(ticks[::step], [label.get_text() for label in labels[::step]])


@contextmanager
def _users_setup_hidden() -> Iterator[None]:
    """Importing matplotlib fails on a backend that it lacks, or a matplotlibrc it cannot read."""
    with ExitStack() as stack:
        stack.enter_context(_variable("MPLBACKEND", "agg"))
        stack.enter_context(_variable("MATPLOTLIBRC", os.devnull))
        if os.path.exists("matplotlibrc"):  # One in the current folder overrules the variable.
            stack.enter_context(chdir(Path(__file__).parent))
        yield


@contextmanager
def _variable(name: str, value: str) -> Iterator[None]:
    """Set an environment variable for the length of a block."""
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before
