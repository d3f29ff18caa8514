"""The `parasitic` command. Each subcommand reads its arguments, picks a writer and delivers."""

from parasitic_tui.cli.commands import main

__all__ = ["main"]
