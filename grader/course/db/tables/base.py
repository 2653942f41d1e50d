"""Column types that behave alike on SQLite and PostgreSQL."""

from datetime import UTC, datetime
from typing import Annotated, Any, ClassVar

from sqlalchemy import (
    JSON,
    BigInteger,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Integer,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)
from sqlalchemy.orm import DeclarativeBase, MappedColumn, mapped_column

from grader.language import Lang

# SQLite numbers its rows only under the name INTEGER, which has 64 bits there.
WHOLE = BigInteger().with_variant(Integer(), "sqlite")
# Without this, SQLite gives the id of an erased row to the next one.
NEVER_REUSE_IDS = {"sqlite_autoincrement": True}

Id = Annotated[int, mapped_column(primary_key=True)]


class Instant(TypeDecorator[datetime]):
    """A moment, stored in UTC and always read back with its zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        if value.tzinfo is None:
            raise ValueError("A stored time needs a zone.")
        return value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    """Names every constraint, so that a later migration can alter it on SQLite."""

    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        int: WHOLE,
        float: Double(),
        str: Text(),
        Lang: Text(),
        datetime: Instant(),
        dict[str, Any]: JSON(none_as_null=True),
        list[str]: JSON(none_as_null=True),
    }


def table_of(model: type[Base]) -> Table:
    """Return a model's table, for statements that go round the ORM."""
    return Base.metadata.tables[model.__tablename__]


def part_of(table: str, *, primary_key: bool = False, index: bool = False) -> MappedColumn[Any]:
    """Return a reference to the row that this one is deleted with."""
    target = ForeignKey(f"{table}.id", ondelete="CASCADE")
    return mapped_column(target, primary_key=primary_key, index=index)


def mention_of(table: str) -> MappedColumn[Any]:
    """Return a reference that is blanked when its row is deleted."""
    return mapped_column(ForeignKey(f"{table}.id", ondelete="SET NULL"))
