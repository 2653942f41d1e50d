"""Draws a variant's values from a seed, freezes them as text, and reads them back.

Each value is a hash of the seed, the exercise, the datum and the number of the try. It depends on
no random generator, and adding a datum changes no other.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from hashlib import sha256
from statistics import NormalDist
from time import thread_time

from grader.exercise.algebra.measures import MAX_SECONDS, Condition, Measure, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.data import DataRow, Datum
from grader.exercise.keys.base import Flaw, Key
from grader.exercise.keys.choice import ChoiceKey
from grader.exercise.spec.amounts import Amount
from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import Fault, Place, VariantError, quoted
from grader.exercise.spec.readings import (
    Measured,
    Readings,
    at_rank,
    entries_of,
    plain_amounts,
    read_value,
    spread_in_si,
)
from grader.exercise.spec.said import Said, french
from grader.exercise.spec.schema import Wording

MAX_TRIES = 3000
MAX_WORK = 10_000_000
"""How many operations all the tries of one draw may cost."""
ROUNDS = 4
"""An unlucky seed has this many times the tries, before it gets the spare variant."""
_SHARES = 2**32
_TAIL = 0.00135  # Noise stays within three standard deviations, so no student gets an outlier.


@dataclass(frozen=True, slots=True)
class DrawnSample:
    """A sample, and why each try before it was turned down."""

    sample: Sample
    refusals: Counter[Flaw]


def _as_shown(datum: Datum, value: float) -> Amount | Flaw:
    name = datum.name
    if not abs(value) < 1e90:
        return Flaw(
            datum.place,
            Said(f'"{name}" has no value.', f'"{name}" n’a pas de valeur.'),
            Said("Check its formula.", "Vérifiez sa formule."),
        )
    amount = datum.rounded(value)
    if len(amount.numeral) > 20 or 0 < abs(value) < 1e-90:
        return Flaw(
            datum.place,
            Said(f'"{name}" is too long to show.', f'"{name}" est trop long à afficher.'),
            Said('Give it "figures".', 'Donnez-lui une clé "figures".'),
        )
    if amount.si <= 0 and datum.domain(()) in ("positive", "integer"):
        return Flaw(
            datum.place,
            Said(f'"{name}" is not positive.', f'"{name}" n’est pas positif.'),
            Said('Add "domain: real".', 'Ajoutez "domain: real".'),
        )
    return amount


class Drawer:
    def __init__(
        self,
        exercise_id: str,
        data: Mapping[str, Datum],
        groups: Mapping[str, Sequence[DataRow]],
        derived: Mapping[str, Measure],
        constraints: Sequence[tuple[Condition, Place]],
        keys: Sequence[Key],
    ) -> None:
        self.id, self.data, self.groups, self.derived = exercise_id, data, groups, derived
        self.leaves = [leaf for key in keys for leaf in key.leaves()]
        self.choices = [leaf for leaf in self.leaves if isinstance(leaf, ChoiceKey)]
        mend = Said(
            "Widen the ranges, or loosen it.", "Élargissez les intervalles, ou assouplissez-la."
        )
        self.constraints = [
            (
                condition,
                Flaw(
                    place,
                    Said(
                        f"{quoted(condition.text)} does not hold.",
                        f"{quoted(condition.text)} n’est pas vérifiée.",
                    ),
                    mend,
                ),
            )
            for condition, place in constraints
        ]
        measures = [*derived.values(), *(m for c, _ in constraints for m in c.measures)]
        measures += [measure for key in keys for measure in key.measures]
        self.cost = 20 * len(data) + sum(measure.cost for measure in measures)
        self._computed = [d for n, d in data.items() if n in derived or d.noise]
        self._uncertain = [n for n, d in data.items() if isinstance(d.nominal, Measured)]
        for datum in self._computed:
            measure = derived.get(datum.name)
            self.cost += datum.readings * (20 + (measure.cost if measure else 0))
        self.tries = max(1, min(MAX_TRIES, MAX_WORK // (self.cost + 1)))
        grouped = {name for rows in groups.values() for name in rows[0].numerals}
        self.random = {name for name in data if data[name].numerals} | grouped
        self.random.update(datum.name for datum in self._computed)
        self._nominal = {name: datum.nominal for name, datum in data.items()}
        self.nominal_si = entries_of(self._nominal)
        self._counts = {name: len(d.numerals) for name, d in data.items() if d.numerals}
        self._step = lru_cache(maxsize=512)(self._value_at)

    def _value_at(self, name: str, index: int) -> tuple[Amount, float]:
        amount = self.data[name].written(self.data[name].numerals[index])
        return amount, amount.si

    def _pick(self, seed: str, parameter: str, attempt: int, count: int) -> int:
        digest = sha256(f"{seed}\0{self.id}\0{parameter}\0{attempt}".encode(errors="replace"))
        return int.from_bytes(digest.digest()[:8]) % count

    def _order(self, seed: str, choice: ChoiceKey) -> tuple[int, ...]:
        indices = range(len(choice.marks))
        if not choice.shuffle:
            return tuple(indices)
        # The cells of a table that share their options show them in one order.
        parameter = f"#options {choice.slot.partition('/')[0]}"
        return tuple(sorted(indices, key=lambda index: self._pick(seed, parameter, index, 2**64)))

    def _orders(self, seed: str) -> dict[str, tuple[int, ...]]:
        return {choice.slot: self._order(seed, choice) for choice in self.choices}

    def nominal(self) -> Sample:
        labels = {name: rows[0].label for name, rows in self.groups.items() if rows[0].label}
        return Sample(self._nominal, self.nominal_si, labels, self._orders(""))

    def draw(self, seed: str) -> DrawnSample:
        """Return the variant of a seed. If the seed "1" has one, every seed has."""
        refusals: Counter[Flaw] = Counter()
        sample = self._search(seed, range(self.tries), refusals)
        if sample is None and self._spare:
            further = range(self.tries, ROUNDS * self.tries)
            sample = self._search(seed, further, refusals) or self._spare
        if sample:
            return DrawnSample(sample, refusals)
        flaw = refusals.most_common(1)[0][0]
        message = Said(
            f"No variant was found in {refusals.total()} tries. Most often: {flaw.message}",
            f"Aucune variante n’a été trouvée en {refusals.total()} essais. Le plus souvent : "
            f"{french(flaw.message)}",
        )
        raise flaw.place.error(message, flaw.mend)

    @cached_property
    def _spare(self) -> Sample | None:
        return self._search("1", range(ROUNDS * self.tries), Counter())

    def _search(self, seed: str, attempts: range, refusals: Counter[Flaw]) -> Sample | None:
        started = thread_time()
        for attempt in attempts:
            outcome = self._try(seed, attempt)
            if isinstance(outcome, Sample):
                return outcome
            refusals[outcome] += 1
            if thread_time() - started > MAX_SECONDS:
                break
        return None

    def _try(self, seed: str, attempt: int) -> Sample | Flaw:
        amounts = dict(self._nominal)
        labels = {}
        si = dict(self.nominal_si)
        for name, count in self._counts.items():
            amounts[name], si[name] = self._step(name, self._pick(seed, name, attempt, count))
        for group, rows in self.groups.items():
            row = rows[self._pick(seed, f"#{group}", attempt, len(rows))]
            for name, numeral in row.numerals.items():
                amounts[name] = self.data[name].written(numeral)
                si[name] = amounts[name].si
            if row.label:
                labels[group] = row.label
        for name in self._uncertain:
            si.update(amounts[name].entries(name))
        for datum in self._computed:
            amount = self._compute(datum, si, seed, attempt)
            if isinstance(amount, Flaw):
                return amount
            amounts[datum.name] = amount
            si.update(amount.entries(datum.name))
        return self._refusal(si) or Sample(amounts, si, labels, self._orders(seed))

    def _compute(self, datum: Datum, si: Values, seed: str, attempt: int) -> Amount | Flaw:
        """Return a datum that has a formula or noise. A list is computed reading by reading."""
        name, measure = datum.name, self.derived.get(datum.name)
        inputs = measure.inputs if measure and datum.readings else ()
        lists = [other for other in inputs if self.data[other].readings == datum.readings]
        shown = []
        for rank, written in enumerate(plain_amounts(datum.nominal)):
            value = measure.unsettled(at_rank(si, lists, rank)) if measure else written.si
            if datum.noise:
                share = self._pick(seed, f"#noise {rank} {name}", attempt, _SHARES) / _SHARES
                deviation = NormalDist().inv_cdf(_TAIL + (1 - 2 * _TAIL) * share)
                value += deviation * spread_in_si(datum.noise, datum.nominal.scale, value)
            amount = _as_shown(datum, value)
            if isinstance(amount, Flaw):
                return amount
            shown.append(amount)
        if datum.readings:
            return Readings.of([amount.numeral for amount in shown], datum.nominal.scale)
        return shown[0]

    def _refusal(self, si: Values) -> Flaw | None:
        for condition, flaw in self.constraints:
            if not condition.holds(si, settled=False):
                return flaw
        confusions = (leaf.confusion(si) for leaf in self.leaves)
        return self.unanswerable(si) or next(filter(None, confusions), None) or self.hidden_pole(si)

    def hidden_pole(self, si: Values) -> Flaw | None:
        return next(filter(None, (leaf.hidden_pole(si) for leaf in self.leaves)), None)

    def unanswerable(self, si: Values) -> Flaw | None:
        return next(filter(None, (leaf.flaw(si) for leaf in self.leaves)), None)

    def freeze(self, sample: Sample) -> dict[str, str]:
        values = {name: str(amount) for name, amount in sample.amounts.items()}
        values.update({f"#{group}": say(label, "en") for group, label in sample.labels.items()})
        for choice in self.choices:
            shown = (f"{index}:{choice.marks[index]}" for index in sample.orders[choice.slot])
            values[f"#options {choice.slot}"] = " ".join(shown)
        return values

    def thaw(self, values: Mapping[str, str]) -> Sample:
        """Read frozen values, which may come from an earlier version of the spec."""
        if not all(isinstance(value, str) for value in values.values()):
            raise VariantError(
                Said(
                    f"The values of a variant of {self.id} must all be texts.",
                    f"Les valeurs d’une variante de {self.id} doivent toutes être des textes.",
                )
            )
        amounts = {name: self._thaw_datum(datum, values) for name, datum in self.data.items()}
        si = entries_of(amounts)
        if flaw := self.unanswerable(si):
            problem = flaw.place.problem(flaw.message, flaw.mend)
            raise VariantError(
                Said(
                    f"The values of this variant do not suit the spec.\n{problem}",
                    f"Les valeurs de cette variante ne vont pas avec "
                    f"l’exercice.\n{problem.say('fr')}",
                )
            )
        labels = {
            group: self._thaw_label(group, values, si)
            for group, rows in self.groups.items()
            if rows[0].label
        }
        orders = {choice.slot: self._thaw_order(choice, values) for choice in self.choices}
        return Sample(amounts, si, labels, orders)

    def _thaw_datum(self, datum: Datum, values: Mapping[str, str]) -> Amount:
        name = datum.name
        if name not in values:
            if name in self.random and not datum.spec.hidden:
                raise VariantError(
                    Said(
                        f'{self.id} now draws "{name}", which this variant was made without. '
                        "Give it one fixed value, or hand out new variants.",
                        f'{self.id} tire désormais "{name}", que cette variante n’avait pas. '
                        f"Donnez-lui une valeur fixe, ou distribuez de nouvelles variantes.",
                    )
                )
            return datum.nominal
        try:
            amount = read_value(values[name])
        except Fault as fault:
            raise VariantError(
                Said(
                    f'In a variant of {self.id}, "{name}": {fault}',
                    f'Dans une variante de {self.id}, "{name}" : {french(fault)}',
                )
            ) from None
        if len(plain_amounts(amount)) != len(plain_amounts(datum.nominal)):
            raise VariantError(
                Said(
                    f'This variant of {self.id} has another number of readings of "{name}". '
                    "Restore it, or hand out new variants.",
                    f'Cette variante de {self.id} a un autre nombre de mesures de "{name}". '
                    "Rétablissez-le, ou distribuez de nouvelles variantes.",
                )
            )
        if amount.scale.dimension != datum.nominal.scale.dimension or not math.isfinite(amount.si):
            raise VariantError(
                Said(
                    f'This variant of {self.id} has "{name}" = {amount}, which no longer fits '
                    f"{datum.nominal}. Restore its unit, or hand out new variants.",
                    f'Cette variante de {self.id} a "{name}" = {amount}, qui ne va plus avec '
                    f"{datum.nominal}. Rétablissez son unité, ou distribuez de nouvelles "
                    f"variantes.",
                )
            )
        if isinstance(datum.nominal, Measured) and not isinstance(amount, Measured):
            return Measured(amount.numeral, amount.scale, datum.nominal.spread)
        return amount

    def _thaw_label(self, group: str, values: Mapping[str, str], si: Values) -> Wording:
        rows, shown = self.groups[group], values.get(f"#{group}")
        named = (row for row in rows if row.label and say(row.label, "en") == shown)
        alike = (
            row
            for row in rows
            if all(self.data[n].written(text).si == si[n] for n, text in row.numerals.items())
        )
        row = next(named, None) or next(alike, None)
        return row.label if row and row.label else Wording(plain=shown or group)

    def _thaw_order(self, choice: ChoiceKey, values: Mapping[str, str]) -> tuple[int, ...]:
        """Find each option that was shown by its text, or by its rank if it was reworded."""
        frozen = values.get(f"#options {choice.slot}")
        if frozen is None:
            return self._order("", choice)
        shown = [entry.partition(":")[::2] for entry in frozen.split()]
        marks = choice.marks
        unmoved = {str(index): index for index in range(len(marks))}
        order = [
            marks.index(mark) if marks.count(mark) == 1 else unmoved.get(rank, -1)
            for rank, mark in shown
        ]
        if -1 in order or len(set(order)) < len(order):
            raise VariantError(
                Said(
                    f"Question {choice.slot} of {self.id} no longer has the options that this "
                    f"variant "
                    "showed. Restore them (they may be reworded), or hand out new variants.",
                    f"La question {choice.slot} de {self.id} n’a plus les propositions que "
                    f"montrait cette variante. Rétablissez-les (même reformulées), ou "
                    f"distribuez de nouvelles variantes.",
                )
            )
        return (*order, *(index for index in range(len(marks)) if index not in order))
