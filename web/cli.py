"""`grader serve`."""

from pathlib import Path

import click

# A folder of its own, so that trying the demo leaves no made-up account in a real school.
DEMO_DATA = Path("grader-demo")


@click.command()
@click.option("--demo", is_flag=True, help="Add a made-up class, and print how to sign in to it.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="The address to listen on; 0.0.0.0 opens the site to other computers.",
)
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    envvar="GRADER_DATA",
    help="The folder of the database and the secret key.  "
    "[default: GRADER_DATA, or ./grader-data; ./grader-demo with --demo]",
)
def serve(demo: bool, port: int, host: str, data: Path | None) -> None:
    """Run the site."""
    from web.server import run

    run(host=host, port=port, data=data or (DEMO_DATA if demo else None), demo=demo)
