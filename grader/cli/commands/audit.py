"""`grader audit`."""

import json
from contextlib import closing
from pathlib import Path

import click

from grader.cli.school import data_option


@click.command()
@data_option
@click.option("--repair", is_flag=True, help="Store the marks as computed, and say so in History.")
@click.option("--json", "as_json", is_flag=True, help="Print a line of JSON for each difference.")
def command(data: Path | None, repair: bool, as_json: bool) -> None:
    """Work out every mark of the site again from the answers and decisions, and list differences.

    It exits with 1 if any is left. The site may go on running.
    """
    from grader.course.admin.audit import audit
    from grader.course.admin.backups import require_school
    from grader.course.db.migrations import require_current
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings

    settings = Settings.from_env(data)
    require_school(settings)
    assignments = copies = differences = problems = 0
    with closing(Services(settings)) as services:
        require_current(services.engine)
        for found in audit(services, repair=repair):
            assignments, copies = assignments + 1, copies + found.copies
            differences += len(found.differences)
            problems += bool(found.problem)
            name = f"{found.classroom}, {found.title} (assignment {found.id})"
            if found.problem:
                click.echo(f"{name} could not be checked: {found.problem}", err=True)
            if found.differences:
                click.echo(
                    name + (": a job has yet to mark it." if found.busy else ""), err=as_json
                )
            for one in found.differences:
                line = f"  {one.student}, {one.what}: stored {one.stored}; computed {one.computed}"
                click.echo(
                    json.dumps({"assignment_id": found.id, **one._asdict()}) if as_json else line
                )
    verdict = f"Differences{' repaired' if repair else ''}: {differences}."
    checked = f"Assignments checked: {assignments - problems}. Copies: {copies}."
    click.echo(f"{checked} {verdict if differences else 'No difference.'}", err=as_json)
    if problems or (differences and not repair):
        raise SystemExit(1)
