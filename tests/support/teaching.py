"""A teacher's class, with short ways to answer, to upload and to read marks."""

import csv
import io

import pytest

from grader.course.student import submissions
from grader.course.teaching import gradebook, review, uploads
from tests.support.school import make_school, right_answers, scores

# For a test whose statements others already run on PostgreSQL.
sqlite_only = pytest.mark.parametrize("any_services", ["sqlite"], indirect=True)

# The answers to plane-wall on its nominal data.
NOMINAL = ("e/(lambda*S)", "0.020 K/W", "1000 W")
HEADERS = ("Surname", "First name", "Q1", "Q2", "Q3")

# A spec whose key is wrong, twice too large, until `MENDED` replaces it.
FAULTY = """\
title: A runner
statement: A runner covers `d` in the time `t`.
data:
  d: 100 m from 60 to 400 by 20
  t: 20 s from 11 to 59
questions:
  - prompt: Calculate the speed `v`.
    kind: number
    expected: v = 2*d/t
  - prompt: Express the pace `p`, the time per unit of length.
    kind: formula
    expected: p = t/d
  - prompt: Why is this only a mean?
    kind: text
    expected: The speed varies along the way.
"""
MENDED = FAULTY.replace("2*d/t", "d/t")


def spreadsheet(*rows, headers=HEADERS):
    text = io.StringIO()
    csv.writer(text).writerows([headers, *rows])
    return text.getvalue().encode()


class Teaching:
    """Students are named by their place in the roster. `of` leads most use cases' arguments."""

    def __init__(self, sv, made=None, **options):
        self.sv = sv
        self.made = made or make_school(sv, secret="the same variants at every run", **options)
        self.teacher = (sv, self.made.teacher_id)
        self.of = (*self.teacher, self.made.assignment_id)
        self.ids = self.made.student_ids
        self.item_id = self.made.item_ids[0]

    def key(self, place):
        return right_answers(self.sv, self.ids[place], self.item_id)[1]

    def answer(self, place, answers):
        variant_id, _ = right_answers(self.sv, self.ids[place], self.item_id)
        return submissions.submit(self.sv, self.ids[place], variant_id, answers, lang="en")

    def row(self, place, *cells):
        return [f"Surname{place}", f"Given{place}", *cells]

    def receive(self, *rows, headers=HEADERS, **options):
        return uploads.receive(*self.of, "dm.csv", spreadsheet(*rows, headers=headers), **options)

    def upload(self, *rows, **options):
        upload_id = self.receive(*rows, **options)
        uploads.start(*self.teacher, upload_id)
        return upload_id

    def scores(self, place):
        return scores(self.sv, self.ids[place], self.item_id)

    def marked(self):
        return gradebook.marks(*self.of, "en")

    def marks(self):
        return [copy.mark for copy in self.marked().copies]

    def piles(self):
        return review.piles(self.marked())

    def history(self):
        return gradebook.history(*self.of, routine=False)
