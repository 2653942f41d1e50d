"""Finds and writes many rows at once.

On PostgreSQL they go as arrays in one statement. Sent row by row, each would wake the server and
then wait its turn for a processor, which on a busy machine takes longer than marking them.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from sqlalchemy import (
    ARRAY,
    JSON,
    BigInteger,
    ColumnExpressionArgument,
    Connection,
    Executable,
    Table,
    bindparam,
    func,
    select,
    update,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlalchemy.sql.selectable import TableValuedAlias

from grader.course.db.database import is_sqlite
from grader.course.db.tables import Base
from grader.course.db.tables.base import table_of

Rows = Sequence[Mapping[str, Any]]


class AmongIds(FunctionElement[bool]):
    """`column IN :ids`, in a text that is the same for any number of ids, so it is planned once."""

    inherit_cache = True

    def __init__(self, column: ColumnExpressionArgument[int]) -> None:
        ids = ARRAY(BigInteger, dimensions=1).with_variant(JSON(), "sqlite")
        super().__init__(column, bindparam("ids", type_=ids))


@compiles(AmongIds)
def _among_ids(element: AmongIds, compiler: SQLCompiler, **options: Any) -> str:
    column, ids = (compiler.process(clause, **options) for clause in element.clauses)
    if compiler.dialect.name == "sqlite":
        return f"{column} IN (SELECT value FROM json_each({ids}))"
    return f"{column} = ANY ({ids})"


def insert_all(
    connection: Connection, model: type[Base], rows: Rows, *, replace: bool = False
) -> None:
    """Insert rows that have the same columns. With `replace`, they overwrite those of their key."""
    if rows:
        statement = _inserting(table_of(model), tuple(rows[0]), is_sqlite(connection), replace)
        _send(connection, statement, rows)


def update_all(connection: Connection, model: type[Base], rows: Rows) -> None:
    """Set the other columns of the row that has each one's `id`."""
    if rows:
        _send(connection, _updating(table_of(model), tuple(rows[0]), is_sqlite(connection)), rows)


def _send(connection: Connection, statement: Executable, rows: Rows) -> None:
    if is_sqlite(connection):
        connection.execute(statement, [{f"new_{k}": v for k, v in row.items()} for row in rows])
    else:
        connection.execute(statement, {f"new_{k}": [row[k] for row in rows] for k in rows[0]})


def _unnested(table: Table, names: tuple[str, ...]) -> TableValuedAlias:
    arrays = (bindparam(f"new_{n}", type_=ARRAY(table.c[n].type, dimensions=1)) for n in names)
    return func.unnest(*arrays).table_valued(*names).render_derived()


@cache
def _inserting(table: Table, names: tuple[str, ...], on_sqlite: bool, replace: bool) -> Executable:
    new: sqlite.Insert | postgresql.Insert
    if on_sqlite:
        new = sqlite.insert(table).values({name: bindparam(f"new_{name}") for name in names})
    else:
        new = postgresql.insert(table).from_select(names, select(_unnested(table, names)))
    if not replace:
        return new
    others = {name: new.excluded[name] for name in names if name not in table.primary_key.c}
    return new.on_conflict_do_update(index_elements=table.primary_key.c.keys(), set_=others)


@cache
def _updating(table: Table, names: tuple[str, ...], on_sqlite: bool) -> Executable:
    new: dict[str, Any] = {name: bindparam(f"new_{name}") for name in names}
    if not on_sqlite:
        new = dict(_unnested(table, names).c.items())
    return update(table).where(table.c.id == new.pop("id")).values(new)
