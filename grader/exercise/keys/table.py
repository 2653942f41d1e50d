"""Tables: cells of the other kinds, row by row."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Self

from grader.checking import join_cells
from grader.exercise.algebra.measures import Measure, Own, OwnValues
from grader.exercise.algebra.sample import Sample
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Key, KeyRequest, QuestionDict
from grader.exercise.spec.problems import Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import CellSpec, QuestionSpec, Wording
from grader.language import Lang


def cells_of(spec: QuestionSpec) -> list[CellSpec]:
    """Return a table's cells, completed with what they have in common."""
    if spec.each is None:
        return spec.cells
    shared = {key: getattr(spec.each, key) for key in spec.each.model_fields_set}
    return [
        cell.model_copy(update={k: v for k, v in shared.items() if k not in cell.model_fields_set})
        for cell in spec.cells
    ]


class TableKey(Key):
    kind = "table"
    SPEC_FIELDS = frozenset({"cells", "each", "rows", "columns"})

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        spec, place = request.spec, request.place
        scope, writer = request.context.scope, request.context.writer
        if not (isinstance(spec, QuestionSpec) and spec.cells):
            raise place.error(
                Said("A table needs cells.", "Un tableau a besoin de cases."),
                Said('List them in "cells".', 'Listez-les dans "cells".'),
            )
        cells, labels = [], []
        for index, cell in enumerate(cells_of(spec)):
            key = request.build_cell(request, cell, index)
            name = key.name_in(cell)
            label = cell.label or (Wording(plain=f"`{name}`") if name else None)
            cells.append(key)
            labels.append(writer.prose(label, scope, key.place / "label"))
        rows, columns = (
            [writer.prose(text, scope, place / field / index) for index, text in enumerate(texts)]
            for field, texts in (("rows", spec.rows), ("columns", spec.columns))
        )
        return cls(cells, labels, rows, columns, place)

    def __init__(
        self,
        cells: Sequence[Key],
        labels: Sequence[Prose],
        rows: Sequence[Prose],
        columns: Sequence[Prose],
        place: Place,
    ) -> None:
        super().__init__(place)
        self._cells, self._labels, self._rows, self._columns = cells, labels, rows, columns
        if (rows or columns) and max(len(rows), 1) * max(len(columns), 1) != len(cells):
            message = Said(
                f"{len(cells)} cells do not fill {len(rows)} rows of {len(columns)} columns.",
                f"{len(cells)} cases ne remplissent pas {len(rows)} lignes de {len(columns)} "
                f"colonnes.",
            )
            raise (place / "cells").error(
                message,
                Said("List every cell, row by row.", "Listez toutes les cases, ligne par ligne."),
            )

    def leaves(self) -> Iterator[Key]:
        yield from self._cells

    @property
    def measures(self) -> list[Measure]:
        return [measure for cell in self._cells for measure in cell.measures]

    @property
    def roots(self) -> list[str]:
        return [root for cell in self._cells for root in cell.roots]

    @property
    def texts(self) -> list[Prose]:
        inner = (text for cell in self._cells for text in cell.texts)
        return [*self._labels, *self._rows, *self._columns, *inner]

    def _label(self, index: int, sample: Sample, lang: Lang, *, plain: bool) -> str:
        """Return a cell's own label, or else its headings, or else its rank."""
        show = Prose.plain if plain else Prose.markdown
        row, column = divmod(index, max(len(self._columns), 1))
        headings = (*self._rows[row : row + 1], *self._columns[column : column + 1])
        own = show(self._labels[index], sample, lang)
        return own or ", ".join(show(text, sample, lang) for text in headings) or str(index + 1)

    def _fields(self, sample: Sample, lang: Lang, cells: list[QuestionDict]) -> QuestionDict:
        fields: QuestionDict = {
            "kind": "table",
            "cells": [
                {"label": self._label(index, sample, lang, plain=True), **cell}
                for index, cell in enumerate(cells)
            ],
            "expected": join_cells([cell["expected"] for cell in cells]),
        }
        for key, headings in (("rows", self._rows), ("columns", self._columns)):
            if headings:
                fields[key] = [heading.plain(sample, lang) for heading in headings]
        return fields

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return self._fields(sample, lang, [cell.question(sample, lang) for cell in self._cells])

    def field(self, sample: Sample, lang: Lang) -> Field:
        cells = tuple(
            replace(cell.field(sample, lang), label=self._label(index, sample, lang, plain=False))
            for index, cell in enumerate(self._cells)
        )
        grid = bool(self._rows and self._columns)
        return Field(
            self.kind,
            symbols=tuple(dict.fromkeys(symbol for cell in cells for symbol in cell.symbols)),
            cells=cells,
            rows=tuple(row.markdown(sample, lang) for row in self._rows if grid),
            columns=tuple(column.markdown(sample, lang) for column in self._columns if grid),
        )

    def answer(self, sample: Sample, lang: Lang) -> str:
        return " ; ".join(cell.answer(sample, lang) for cell in self._cells)

    def working(self, sample: Sample, lang: Lang) -> str:
        field = self.field(sample, lang)
        answers = [cell.answer(sample, lang) for cell in self._cells]
        if not field.rows:
            colon = "\u00a0:" if lang == "fr" else ":"
            pairs = zip(field.cells, answers, strict=True)
            return "\n".join(f"- {cell.label}{colon} {answer}" for cell, answer in pairs)
        width = len(field.columns)
        lines = [["", *field.columns], ["---"] * (width + 1)]
        lines += [[row, *answers[i * width : (i + 1) * width]] for i, row in enumerate(field.rows)]
        escaped = (
            [" ".join(text.replace("|", r"\|").split("\n")) for text in row] for row in lines
        )
        return "\n".join(f"| {' | '.join(row)} |" for row in escaped)

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return [part for cell in self._cells for part in cell.given_away_in(text, sample)]

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        cells = [
            cell.carried(sample, lang, own, formulas) or cell.question(sample, lang)
            for cell in self._cells
        ]
        return self._fields(sample, lang, cells)
