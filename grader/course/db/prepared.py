"""The few statements that every student's request runs, compiled once and sent to the driver.

SQLAlchemy's general path costs about twice the round trip itself, which a rush cannot afford.
"""

from collections import namedtuple
from collections.abc import Callable, Mapping, Sequence
from typing import Any, cast

from sqlalchemy import Dialect, Engine, Insert, Select, exc

from grader.course.db.database import AnyRow

Statement = Select[*tuple[Any, ...]] | Insert
Convert = Callable[[Any], Any]


class Prepared:
    """A statement whose text never varies: no expanding IN, and no default computed in Python."""

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self._plans: dict[str, _Plan] = {}

    def run(self, engine: Engine, values: Mapping[str, Any]) -> Sequence[AnyRow]:
        """Run it on an autocommit engine. Rows are named tuples; errors are SQLAlchemy's."""
        dialect = engine.dialect
        driver_error = dialect.loaded_dbapi.Error
        connection = None
        try:
            connection = engine.raw_connection()
            plan = self._plans.get(dialect.name)
            if plan is None:
                plan = self._plans[dialect.name] = _Plan(self.statement, dialect)
            return plan.run(connection.cursor(), values)
        except driver_error as error:
            dead = connection is not None and dialect.is_disconnect(error, connection, None)
            if connection is not None and dead:
                connection.invalidate()
                engine.dispose()  # The others in the pool died with it.
            raise exc.DBAPIError.instance(
                None, None, error, driver_error, connection_invalidated=dead, dialect=dialect
            ) from error
        finally:
            if connection is not None:
                connection.close()


class _Plan:
    """A statement's text for one database, and how its values are converted each way."""

    def __init__(self, statement: Statement, dialect: Dialect) -> None:
        compiled = statement.compile(dialect=dialect)
        assert not compiled.post_compile_params, "an expanding IN changes the text"
        assert not compiled.insert_prefetch, "a default is computed in Python"
        self._dialect = dialect
        self._text, self._order = compiled.string, compiled.positiontup
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        self._constants = {name: bind.value for name, bind in binds.items() if not bind.required}
        self._writers: list[tuple[str, Convert]] = [
            (name, convert)
            for name, bind in binds.items()
            if (convert := bind.type.dialect_impl(dialect).bind_processor(dialect))
        ]
        self._columns = statement.exported_columns
        names = map(str, self._columns.keys())
        self._row: Any = namedtuple("_row", names, rename=True)  # type: ignore[misc]
        self._readers: list[tuple[int, Convert]] | None = None

    def run(self, cursor: Any, values: Mapping[str, Any]) -> Sequence[AnyRow]:
        sent = {**self._constants, **values}
        for name, convert in self._writers:
            sent[name] = convert(sent[name])
        cursor.execute(self._text, [sent[name] for name in self._order] if self._order else sent)
        if not self._columns:
            return ()
        if self._readers is None:
            self._readers = self._find_readers(cursor.description)
        rows = []
        for found in cursor.fetchall():
            row = list(found)
            for place, convert in self._readers:
                row[place] = convert(row[place])
            rows.append(self._row._make(row))
        return cast(list[AnyRow], rows)

    def _find_readers(self, description: Sequence[Any]) -> list[tuple[int, Convert]]:
        kinds = [column.type.dialect_impl(self._dialect) for column in self._columns]
        return [
            (place, convert)
            for place, (kind, told) in enumerate(zip(kinds, description, strict=True))
            if (convert := kind.result_processor(self._dialect, told[1]))
        ]
