"""A compiled exercise, and how to get one."""

from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path, PurePath

from grader.errors import GraderError
from grader.exercise.compiling.compiler import check_questions, compile_spec
from grader.exercise.compiling.selection import Selection
from grader.exercise.keys.derivation import DerivationKey
from grader.exercise.listing import SUFFIXES, bank_path, bank_paths, subject_of
from grader.exercise.spec.catalogue import version_of
from grader.exercise.spec.figures.files import with_files_beside
from grader.exercise.spec.loading import authors_language, languages_of, read_spec, say
from grader.exercise.spec.problems import Errors, SpecError, nearest, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.source import MAX_BYTES, MAX_BYTES_WITH_FIGURES, clean_text
from grader.exercise.variant import Variant
from grader.language import Lang


class Exercise:
    """A spec, compiled. It never changes, so threads may share it."""

    def __init__(self, text: str, name: str) -> None:
        spec, root = read_spec(text, name)
        self.text = text
        self.version = version_of(text)
        self.id = spec.id or PurePath(name).stem
        self.subject = spec.subject or subject_of(self.id)
        self.languages = languages_of(spec)
        errors = Errors()
        with root:
            self.compiled = compile_spec(spec, self.id, root, errors)
        errors.raise_any()
        self.selection = Selection(self.compiled)
        self.parts = self.selection.parts
        self.points = sum(part.points for part in self.parts)

    def __repr__(self) -> str:
        return f"<Exercise {self.id} {self.version}>"

    def language(self, wanted: Lang) -> Lang:
        """Return the language that the exercise is shown in to someone who asks for `wanted`."""
        return wanted if wanted in self.languages or not self.languages else self.languages[0]

    def title(self, lang: Lang) -> str:
        return say(self.compiled.spec.title, lang)

    def depends_on(self, question_id: str) -> tuple[str, ...]:
        """Return the earlier questions whose answers can be carried into this one."""
        return self.selection.carrier.depends_on[question_id]

    def law_name(self, question_id: str, law: str, lang: Lang) -> str:
        """Translate the name of a law that a step of this question's derivation misuses."""
        key = self.compiled.steps[question_id].key
        name = key.law_name(law, lang) if isinstance(key, DerivationKey) else law
        return self.selection.renumbered(name, lang)

    def draw(self, seed: str | None) -> Variant:
        """Return the variant of this seed, or the nominal one for None."""
        drawer = self.compiled.drawer
        return Variant(self, drawer.nominal() if seed is None else drawer.draw(seed).sample)

    def variant(self, values: Mapping[str, str]) -> Variant:
        """Return the variant that had these `Variant.values`."""
        return Variant(self, self.compiled.drawer.thaw(values))


def parse_exercise(text: str | bytes, name: str = "exercise.yaml") -> Exercise:
    """Compile a spec. `name` stands for its file in errors, and gives the default id."""
    try:
        clean = clean_text(text, name)
        return (_light if len(clean) <= MAX_BYTES else _heavy)(clean, name)
    except SpecError as error:
        error.authors_lang = authors_language(text)
        raise


def _compiled(text: str, name: str) -> Exercise:
    exercise = Exercise(text, name)
    errors = Errors()
    check_questions(exercise.compiled, errors)
    errors.raise_any()
    return exercise


# Each pause of an author's typing makes a new text, so few are kept of those with large figures.
_light, _heavy = lru_cache(maxsize=256)(_compiled), lru_cache(maxsize=8)(_compiled)


@cache
def _from_bank(path: Path) -> Exercise:
    """The bank is linted before it is shipped, so the checker need not start up to try it."""
    return Exercise(clean_text(read_whole(path), str(path)), str(path))


def read_file(path: Path) -> bytes:
    """Return a spec's bytes, reading no more of a huge file than it takes to refuse it."""
    with path.open("rb") as file:
        return file.read(MAX_BYTES_WITH_FIGURES + 1)


def read_whole(path: Path) -> str | bytes:
    """Return a spec with the figures that it names in its folder, or raise `SpecError`."""
    content = read_file(path)
    try:
        return with_files_beside(content, path)
    except SpecError as error:
        error.authors_lang = authors_language(content)
        raise


def locate(reference: str | Path) -> Path:
    """Return the file of a bank id or a path. A bare word is an id first."""
    path = Path(reference)
    if isinstance(reference, str) and (found := bank_path(reference)):
        return found
    if path.is_file():
        return path
    if path.suffix.lower() in SUFFIXES or len(path.parts) > 1 or path.is_dir():
        raise GraderError(
            Said(f"{reference}: there is no such file.", f"{reference} : ce fichier n’existe pas.")
        )
    raise _not_in_bank(str(reference))


def load_exercise(reference: str | Path) -> Exercise:
    """Compile the exercise of the bank that has this id, or the spec at this path."""
    if isinstance(reference, str) and (found := bank_path(reference)):
        return _from_bank(found)
    path = locate(reference)
    return parse_exercise(read_whole(path), str(path))


def load_from_bank(exercise_id: str) -> Exercise:
    """Compile an exercise of the bank. No other file is ever read, whatever the id."""
    if path := bank_path(exercise_id):
        return _from_bank(path)
    raise _not_in_bank(exercise_id)


def _not_in_bank(exercise_id: str) -> GraderError:
    guess = nearest(exercise_id, bank_paths())
    advice = Said('"grader list" shows the bank.', '"grader list" affiche la banque.')
    if guess:
        advice = Said(f'Did you mean "{guess}"?', f'Vouliez-vous écrire "{guess}" ?')
    missing = Said(
        f"There is no exercise {quoted(exercise_id)} in the bank.",
        f"La banque n’a pas d’exercice {quoted(exercise_id)}.",
    )
    return GraderError(missing.then(advice))
