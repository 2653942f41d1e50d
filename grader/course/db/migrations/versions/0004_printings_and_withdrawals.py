"""An assignment remembers how its questions were numbered, and a withdrawn file is kept."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_ITEMS = sa.text("SELECT assignment_id, exercise, spec_id FROM item ORDER BY position, id")
_VARIANTS = sa.text(
    "SELECT item.assignment_id, item.exercise, variant.spec_id, variant.created_at "
    "FROM variant JOIN item ON item.id = variant.item_id WHERE variant.round = 0 "
    "ORDER BY variant.id"
)


def upgrade() -> None:
    """Add the columns, and note the numberings that may already be on paper."""
    op.add_column("upload", sa.Column("withdrawn_at", sa.DateTime(timezone=True)))
    op.add_column(
        "assignment", sa.Column("printings", sa.JSON(), nullable=False, server_default="[]")
    )
    connection = op.get_bind()
    today: dict[int, dict[str, int]] = defaultdict(dict)
    for assignment_id, exercise, spec_id in connection.execute(_ITEMS):
        today[assignment_id][exercise] = spec_id
    drawn = defaultdict(list)
    for row in connection.execute(_VARIANTS):
        drawn[row.assignment_id].append(row)
    table = sa.table("assignment", sa.column("id"), sa.column("printings", sa.JSON()))
    for assignment_id, variants in drawn.items():
        orders = [*_printed_orders(variants), list(today[assignment_id].items())]
        printings = [
            [
                {"key": key, "number": number if len(order) > 1 else None, "spec": spec_id}
                for number, (key, spec_id) in enumerate(order, 1)
            ]
            for place, order in enumerate(orders, 1)
            if order not in orders[place:]
        ]
        connection.execute(
            table.update().where(table.c.id == assignment_id).values(printings=printings)
        )


def _printed_orders(variants: Sequence[sa.Row[Any]]) -> list[list[tuple[str, int]]]:
    """Return the exercises and their versions, in order, each time that sheets were made.

    Printing drew all the missing variants at one instant, exercise after exercise, whereas a
    student online draws one at a time. A batch tells the order only if it has every exercise.
    """
    batches = defaultdict(list)
    for variant in variants:
        batches[variant.created_at].append(variant)
    orders, known = [], set()
    for batch in batches.values():
        order = {variant.exercise: variant.spec_id for variant in batch}
        known |= set(order)
        if len(batch) > 1 and known == set(order):
            orders.append(list(order.items()))
    return orders
