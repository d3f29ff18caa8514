"""The group of subcommands, through which each of them runs."""

from typing import Any

import click

from parasitic_tui.cli.progress import progress_shown
from parasitic_tui.process import Command


class Group(Command, click.Group):
    """A `Command` whose subcommands show their progress, and are listed as they were declared."""

    command_class = Command

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        with progress_shown(ctx):
            return super().invoke(ctx)
