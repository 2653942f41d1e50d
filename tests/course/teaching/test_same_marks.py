"""One spreadsheet with resubmissions gives the same marks on the site and from `grader mark`."""

import json

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.teaching import group_decisions
from grader.course.teaching.rulings import Ruling
from tests.support.homework import ROD, edited
from tests.support.teaching import Teaching, spreadsheet

SPEC = ROD + "  - {prompt: Why is it lagged?, kind: text, expected: To keep the flow along it.}\n"
HEADERS = ("Surname", "First name", "Timestamp", "Q1", "Q2", "Q3", "Q4")

# A student's answers by question, oldest first; then the score and the answer that awaits the
# teacher, for the last question named. On the nominal data Q2 is 25 K/W and Q3 is 2 W.
CASES = {
    "last": [
        ({3: ["2 W", "7 W"]}, 0, None),
        ({3: ["7 W", "2 W"]}, 1, None),
        ({3: ["2 W", ""]}, 1, None),
        ({3: ["2 W", "2 W("]}, 1, "2 W("),
        ({3: ["2 W", "7 W", "2 W("]}, 0, "2 W("),
        ({3: ["2 W(", "7 W"]}, 0, None),
        ({3: ["no idea", "2 W("]}, 0, "2 W("),
        ({2: ["40 K/W", "40 K/(W"], 3: ["1.25 W", "1.25 W"]}, 0.5, None),
        ({2: ["40 K/W", "25 K/W"], 3: ["1.25 W", ""]}, 0, None),
        ({2: ["37.5 K/W"], 3: ["1.32 W"]}, 0.5, None),
        ({4: ["One essay.", "Another."]}, 0, "Another."),
    ],
    "first": [
        ({3: ["2 W", "7 W"]}, 1, None),
        ({3: ["7 W", "2 W"]}, 0, None),
        ({3: ["", "2 W"]}, 1, None),
        ({3: ["no idea", "2 W"]}, 0, "no idea"),
        ({3: ["7 W", "2 W("]}, 0, None),
        ({2: ["40 K/W", "25 K/W"], 3: ["1.25 W", "2 W"]}, 0.5, None),
        ({4: ["The first essay.", "The second."]}, 0, "The first essay."),
    ],
    "best": [
        ({3: ["2 W", "7 W"]}, 1, None),
        ({3: ["7 W", "2", "9 W"]}, 0.5, None),
        ({3: ["two watts or so", "7 W"]}, 0, "two watts or so"),
        ({3: ["7 W", "2 W("]}, 0, "2 W("),
        ({3: ["2 W(", "2 W"]}, 1, None),
        ({3: ["2 W", "2 W("]}, 1, None),
        ({4: ["An early essay.", "A late one."]}, 0, "A late one."),
    ],
}


class BothWays:
    """Each student's answers, uploaded to the site and saved for the command line."""

    def __init__(self, services, folder, rule, students):
        options = {"exercises": [("rod", SPEC)], "policy": {"resubmissions": rule}}
        self.site, self.folder = Teaching(services, students=len(students), **options), folder
        self.workbook, self.rounds = None, 0
        rows = [
            self.site.row(place, f"2026-10-01 1{turn}:00", *self._cells(answers, turn))
            for place, answers in enumerate(students)
            for turn in range(max(map(len, answers.values())))
        ]
        self.site.upload(*rows, headers=HEADERS)
        (folder / "rod.yaml").write_text(SPEC, "utf-8")
        homework = f"exercises: [rod.yaml]\npolicy: {{resubmissions: {rule}}}\n"
        (folder / "dm.yaml").write_text(homework, "utf-8")
        (folder / "dm.csv").write_bytes(spreadsheet(*rows, headers=HEADERS))

    @staticmethod
    def _cells(answers, turn):
        return ["".join(answers.get(question, [])[turn : turn + 1]) for question in range(1, 5)]

    def marked(self):
        """Return the site's copies, once they are known to be those of the command line."""
        self.rounds += 1
        review = ["--review", self.workbook] if self.workbook else []
        self.workbook = self.folder / f"round-{self.rounds}.xlsx"
        files = [self.folder / "dm.yaml", self.folder / "dm.csv", *review, "-o", self.workbook]
        result = CliRunner().invoke(main, ["mark", *map(str, files), "--lang", "en", "--json"])
        assert result.exit_code == 0, result.output
        printed = {line["name"]: line for line in map(json.loads, result.stdout.splitlines())}
        copies = self.site.marked().copies
        for copy in copies:
            line = printed[copy.student.name]
            assert (line["mark"], line["pending"]) == (copy.mark, copy.pending)
            assert [(a["answer"], a["score"], a["code"], a["reason"]) for a in line["answers"]] == [
                (a.answer.text, a.score, a.verdict.code, a.reason.say("en")) for a in copy.answers
            ]
        return copies

    def settle(self, text, share):
        """Give points to the answer that is in the queue, both ways."""
        [group] = [group for group in self.site.piles().queue if group.example.answer.text == text]
        refs = [member.marked.answer.ref for member in group.members]
        group_decisions.settle(*self.site.of, group.slot.key, refs, Ruling(share))
        typed = edited(self.workbook.read_bytes(), "Review", [text], score=str(share))
        self.workbook.write_bytes(typed)


def outcome(marked):
    return marked.score, marked.answer.text if marked.pending else None


@pytest.mark.parametrize("rule", CASES)
def test_the_same_answer_counts_and_the_same_one_awaits_the_teacher(services, tmp_path, rule):
    cases = CASES[rule]
    copies = BothWays(services, tmp_path, rule, [answers for answers, *_ in cases]).marked()
    assert [
        (answers, *outcome(copy.answers[max(answers) - 1]))
        for (answers, *_), copy in zip(cases, copies, strict=True)
    ] == cases


@pytest.mark.parametrize(
    ("rule", "question", "texts", "steps"),
    [
        ("first", 4, ["Early.", "Late."], [("Early.", 0.5, (0.5, None))]),
        ("last", 4, ["Early.", "Late."], [("Late.", 0.5, (0.5, None))]),
        ("best", 4, ["Early.", "Late."], [("Late.", 1, (1, None))]),
        (
            "best",
            4,
            ["Early.", "Late."],
            [("Late.", 0.5, (0.5, "Early.")), ("Early.", 0.25, (0.5, None))],
        ),
        ("last", 3, ["2 W", "9 W("], [("9 W(", 0, (0, None))]),
        ("first", 3, ["no idea", "2 W"], [("no idea", 0, (0, None))]),
    ],
)
def test_the_same_decisions_lead_to_the_same_marks(
    services, tmp_path, rule, question, texts, steps
):
    both = BothWays(services, tmp_path, rule, [{question: texts}])
    both.marked()
    for text, share, expected in steps:
        both.settle(text, share)
        assert outcome(both.marked()[0].answers[question - 1]) == expected
