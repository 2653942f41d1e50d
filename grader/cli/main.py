"""Finds the subcommands, and turns users' errors into a message and an exit code."""

import atexit
import gc
import importlib
import io
import os
import pkgutil
import sys
from importlib.metadata import entry_points
from typing import Any

import click

from grader.cli import commands
from grader.errors import GraderError

PLUGIN_GROUP = "grader.commands"


def _built_in() -> set[str]:
    return {module.name for module in pkgutil.iter_modules(commands.__path__)}


def _worded(error: Any) -> str:
    """Return an error's message: that of a spec is in the spec's language."""
    return str(error.say(error.authors_lang) if hasattr(error, "authors_lang") else error)


class LazyGroup(click.Group):
    """Imports a subcommand only when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_built_in() | entry_points(group=PLUGIN_GROUP).names)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        command: click.Command | None = None
        if cmd_name in _built_in():
            command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        else:
            for plugin in entry_points(group=PLUGIN_GROUP, name=cmd_name):
                command = plugin.load()
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GraderError as error:
            click.echo(_worded(error), err=True)
            ctx.exit(1)
        except BrokenPipeError:
            raise  # click ends quietly when the reader has gone.
        except OSError as error:
            place = f"{error.filename}: " if error.filename else ""
            click.echo(f"{place}{error.strerror or error}", err=True)
            ctx.exit(1)


@click.group(cls=LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="grader")
def main() -> None:
    """Mark physics homework: formulas and numbers with units, in French or English."""
    gc.set_threshold(50_000)  # Marking makes many small objects and next to no cycles.
    atexit.register(gc.freeze)  # The last search for cycles would take a tenth of a second.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's threads would only spin.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
