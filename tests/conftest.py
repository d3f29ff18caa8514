import gc
import shutil
import sysconfig

import pytest
from click.testing import CliRunner
from hypothesis import settings

from parasitic_tui.cli import main

gc.set_threshold(100_000)  # As the commands do. Collecting would take a fifth of the run.

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def run():
    """The `parasitic` command, in this process."""

    def run(*args, stdin=None):
        words = args[0].split() if len(args) == 1 else [str(arg) for arg in args]
        return CliRunner().invoke(main, words, input=stdin, catch_exceptions=False)

    return run


@pytest.fixture
def installed():
    """The path of an installed command."""
    return lambda name: shutil.which(name, path=sysconfig.get_path("scripts"))
