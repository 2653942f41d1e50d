"""`grader check` as another program sees it, and faulty questions."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from click.testing import CliRunner

import grader
from grader.checking import requests
from grader.cli.main import main

NUMBER = {"kind": "number", "expected": "2 m"}
FORMULA = {"kind": "formula", "expected": "a*exp(b)", "symbols": {"a": "m", "b": "1"}}


def line(**request):
    return json.dumps({"question": NUMBER, "answer": "2 m"} | request).encode() + b"\n"


def test_each_verdict_is_flushed_before_the_next_request_is_read():
    command = [sys.executable, "-m", "grader", "check"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for answer, status in (("200 cm", "correct"), ("2 µm", "incorrect")):
            process.stdin.write(line(id=answer, answer=answer, other="ignored"))
            process.stdin.flush()
            reply = json.loads(process.stdout.readline())
            assert (reply["id"], reply["status"]) == (answer, status)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (b"{not json\n", "not JSON"),
        (b"[1]\n", "JSON object"),
        (b"\xff\xfe\n", "UTF-8"),
        (b'{"id": NaN}\n', "NaN"),
        (b"[" * 100_000 + b"\n", "not JSON"),
        (b" " * 3_000_000 + b"\n", "at most"),
        (line(lang="de"), "lang"),
        (line(answer=None), "answer: is missing"),
        (line(question=None), "question"),
    ],
    ids=range(9),
)
def test_a_bad_line_gets_an_error_and_the_stream_goes_on(bad, cause):
    output = CliRunner().invoke(main, ["check"], input=bad + line()).stdout
    first, second = map(json.loads, output.splitlines())
    assert (first["status"], second["status"]) == ("error", "correct")
    assert cause in first["feedback"]


def test_a_fault_of_ours_is_not_the_students(monkeypatch):
    monkeypatch.setattr(requests, "compile_question", lambda question: 1 / 0)
    reply = requests.reply_to({"id": 7, "question": NUMBER, "answer": "2 m"})
    assert (reply["id"], reply["status"]) == (7, "error")
    assert "not at fault" in reply["feedback"]


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        ({"expected": "1"}, "kind: is missing"),
        (NUMBER | {"kind": "essay"}, "kind: must be one of"),
        (NUMBER | {"tolerence": "1%"}, 'Write "tolerance"'),
        (NUMBER | {"expected": "2 zz"}, "not a known unit"),
        (NUMBER | {"tolerance": "1 s"}, "reference's dimension"),
        (NUMBER | {"figures": [3, 2]}, "figures"),
        (NUMBER | {"unit": "kg"}, "not a unit of the reference"),
        (NUMBER | {"mistakes": [{"answer": "1 m", "score": 2}]}, "from 0 to 1"),
        (FORMULA | {"expected": "a*z"}, "“z” is not a symbol"),
        (FORMULA | {"expected": "a + b"}, "Not homogeneous"),
        (FORMULA | {"expected": "a/2pi"}, "can be read as"),
        (FORMULA | {"expected": "a*9^9^9"}, "too large"),
        (FORMULA | {"also": ["b"]}, "where m is needed"),
        (FORMULA | {"assume": ["b > 2", "b < 1"]}, "almost nowhere"),
        (FORMULA | {"constants": ["C"]}, "must be declared"),
        (FORMULA | {"symbols": {"a": {"define": "b"}, "b": {"define": "a"}}}, "defined by itself"),
        (FORMULA | {"symbols": {"a": {"range": [2, 1]}, "b": "1"}}, "[low, high]"),
        (FORMULA | {"symbols": {"a b": "m"}}, "is not a name"),
        (FORMULA | {"kind": "equation", "expected": "a = a"}, "whatever the values"),
        ({"kind": "reaction", "expected": "H2 + O2 = H2O"}, "not balanced in O"),
        ({"kind": "choice", "options": ["x", "y"], "expected": "C"}, "from A to B"),
    ],
)
def test_a_faulty_question_names_its_fault(question, cause):
    with pytest.raises(grader.QuestionError) as caught:
        grader.check(question, "1")
    assert cause in str(caught.value)


def test_threads_share_a_question():
    answers = [f"a*(ch(b) + sh(b)) + {n % 2}e-{40 + n}*a" for n in range(60)]
    with ThreadPoolExecutor(6) as pool:
        statuses = [v.status for v in pool.map(lambda a: grader.check(FORMULA, a), answers)]
    assert statuses == ["correct", "incorrect"] * 30


def test_help_imports_nothing_heavy():
    script = (
        "import sys; from grader.cli.main import main; main(['--help'], standalone_mode=False); "
        "heavy = {'numpy', 'sympy', 'pint', 'flask', 'celery', 'sqlalchemy'}; "
        "print(sorted(heavy & set(sys.modules)))"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "check" in output
    assert output.endswith("[]\n")
