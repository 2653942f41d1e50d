import csv
import datetime
import io
import random
import unicodedata

import pytest

from grader.files.reading import limits
from grader.files.reading.errors import FileError
from grader.files.reading.tables import load, read_table
from tests.support.homework import intake_of, latest, ods, ods_cell, xlsx, zipped

ROWS = [
    ["Nom", "Prénom", "Q1", "Q2", "Q3"],
    ["Achard", "Hélène", "L/(lambda*S)", "25,0 °C/W", "2 W; à peu près"],
    ["Le Dû", "Loïc", "L/S", "2,5", 'le "flux"'],
]


def text(rows=ROWS, separator=",", end="\r\n", **options):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=separator, lineterminator=end, **options).writerows(rows)
    return buffer.getvalue()


SAME_CLASS = {
    "commas": text().encode(),
    "semicolons": text(separator=";").encode("utf-8-sig"),
    "tabs in UTF-16": text(separator="\t").encode("utf-16"),
    "UTF-16 with no mark": text().encode("utf-16-le"),
    "big-endian UTF-16": text().encode("utf-16-be"),
    "UTF-32": text().encode("utf-32"),
    "Windows": text(separator=";").encode("cp1252"),
    "old Mac": text(separator=";", end="\r").encode("mac_roman"),
    "DOS": text(separator=";").encode("cp850") + b"\x1a",
    "two encodings": text(ROWS[:2]).encode() + text(ROWS[2:]).encode("cp1252"),
    "encoded twice": text().encode().decode("cp1252").encode(),
    "decomposed accents": unicodedata.normalize("NFD", text()).encode(),
    "a teacher's note": text([[*ROWS[0], "Remarque"], *ROWS[1:], [""] * 5 + ["à revoir"]]).encode(),
    "bars": text(separator="|").encode(),
    "declared separator": ("sep=;\r\n" + text(separator=";")).encode(),
    "all quoted": text(quoting=csv.QUOTE_ALL).encode(),
    "titles": ("DM 1, barre, réponses\nClasse;PCSI\n;;;;\n\n" + text(separator=";")).encode(),
    "empty rows": text([[], ROWS[0], [""] * 5, ROWS[1], [], ROWS[2], [""] * 5]).encode(),
    "shouted headers": text([[" NOM ", "PRENOM", "q1", "q 2", "QUESTION 3"], *ROWS[1:]]).encode(),
    "columns reversed": text([row[::-1] for row in ROWS]).encode(),
    "empty first column": text([["", *row] for row in ROWS]).encode(),
    "header repeated": text([*ROWS[:2], ROWS[0], ROWS[2]]).encode(),
    "zipped": zipped(**{"form.csv": text()}),
    "XLSX": xlsx([["DM 1"], [], *ROWS]),
    "XLSX after a cover sheet": xlsx([["Read me"]], Answers=ROWS),
    "ODS": ods(
        ROWS,
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>',
    ),
}


@pytest.mark.parametrize("form", SAME_CLASS)
def test_every_form_of_a_file_gives_the_same_copies(form):
    copies = intake_of(SAME_CLASS[form], lang="fr").copies
    assert [(copy.student.name, latest(copy)) for copy in copies] == [
        ("Hélène Achard", ("L/(lambda*S)", "25,0 °C/W", "2 W; à peu près")),
        ("Loïc Le Dû", ("L/S", "2,5", 'le "flux"')),
    ]
    assert not any(a.damage for copy in copies for (a,) in copy.answers.values())


def test_one_stray_byte_does_not_scramble_the_rest():
    table = read_table("Nom;Q1\nZoé Müller à;λ".encode() + b"\xe9")
    assert [cell.text for cell in table.rows[1].cells] == ["Zoé Müller à", "λé"]


def test_rows_keep_the_numbers_that_a_spreadsheet_shows():
    table = read_table(b'Title\n\nName,Q1\n"A","two\nlines"\nB,x\n')
    assert [row.number for row in table.rows] == [1, 3, 4, 5]
    assert table.rows[2].cell(1).text == "two\nlines"


def second_answer(data):
    answer = intake_of(data).copies[0].answers["rod.2"][0]
    return answer.text, answer.damage, answer.numeric


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (datetime.datetime(2026, 3, 1), "dd/mm/yy", ("2026-03-01", "date", False)),
        (datetime.time(2, 30), "h:mm", ("02:30:00", "date", False)),
        (0.64, "0.00%", ("64 %", "", True)),
        (64, '0"%"', ("64 %", "", True)),
        (0.1 + 0.2, "General", ("0.3", "", True)),
        ("=1/50", "General", ("=1/50", "", True)),
        ("=L/(lambda*s)", "General", ("=L/(lambda*s)", "formula", False)),
        ("=T1-T2", "General", ("=T1-T2", "formula", False)),
        ("=1" + "e111" * 40 + "x", "General", ("=1" + "e111" * 40 + "x", "formula", False)),
        ("#NAME?", "General", ("#NAME?", "formula", False)),
        ("1/3", "@", ("1/3", "", False)),
    ],
)
def test_what_excel_did_to_a_cell(value, number_format, expected):
    data = xlsx([["Name", "Q1", "Q2"], ["A", "x", value]], {"C2": number_format})
    assert second_answer(data) == expected


@pytest.mark.parametrize(
    ("attributes", "shown", "expected"),
    [
        ('"date" office:date-value="2026-03-01"', "01/03/26", ("2026-03-01", "date", False)),
        ('"percentage" office:value="0.64"', "64 %", ("64 %", "", True)),
        ('"float" office:value="0.02"', "0,020", ("0.02", "", True)),
        ('"float" office:value="0" table:formula="of:=[.T1]"', "0", ("=T1", "formula", True)),
        ('"string" table:formula="of:=e/s"', "#NAME?", ("=e/s", "formula", False)),
        ('"string"', '2<text:s text:c="2"/><text:span>W</text:span>', ("2  W", "", False)),
    ],
)
def test_what_libreoffice_did_to_a_cell(attributes, shown, expected):
    cell = f"<table:table-cell office:value-type={attributes}><text:p>{shown}</text:p>"
    data = ods([["Name", "Q1", "Q2"], ["A", "x", f"{cell}</table:table-cell>"]])
    assert second_answer(data) == expected


@pytest.mark.parametrize(
    ("cell", "text", "damage"),
    [
        ("févr-25", "févr-25", "date"),
        ("1-Mar", "1-Mar", "date"),
        ("01/03/2026", "01/03/2026", "date"),
        ("#NOM?", "#NOM?", "formula"),
        ("L/?S", "L/?S", "characters"),
        ("1/2/3", "1/2/3", ""),
        ("'-2 W", "-2 W", ""),
        ("'= 2 W", "= 2 W", ""),
        ("'a", "'a", ""),
        ("-", "", ""),
    ],
)
def test_what_a_csv_export_did_to_a_cell(cell, text, damage):
    assert second_answer(f"Nom;Q1;Q2\nZoé;x;{cell}".encode("cp1252")) == (text, damage, False)


@pytest.mark.parametrize("bad", ['B,"L/S,25 K/W,2 W', "B,L/S,25,0 K/W,2 W"])
def test_a_bad_row_is_named_and_spoils_no_other(bad):
    intake = intake_of(f'Name,Q1,Q2,Q3\nA,x,1,2\n{bad}\nC,"y",3,4\n')
    assert [latest(copy) for copy in intake.copies[::2]] == [("x", "1", "2"), ("y", "3", "4")]
    assert {a.damage for (a,) in intake.copies[1].answers.values()} == {"shifted"}
    assert 3 in [notice.row for notice in intake.notices]


def test_a_sheet_is_chosen_by_name_and_the_others_are_mentioned():
    data = xlsx(ROWS, Late=[ROWS[0], ROWS[2]])
    assert "not: Late" in intake_of(data).notices[0].message
    assert len(read_table(data, sheet="late").rows) == 2
    with pytest.raises(FileError, match="Its sheets are: Sheet, Late"):
        read_table(data, sheet="Early")


REPEATED = '<table:table-row table:number-rows-repeated="{}">{}</table:table-row>'
WIDE = ods_cell("x").replace(" office", ' table:number-columns-repeated="999999999" office')
REFUSED = {
    "nothing in it": b" \n;;;\n",
    "corrupt file": b"\xd0\xcf\x11\xe0" + bytes(600),
    "not a spreadsheet": b"%PDF-1.7 ...",
    "Save it as XLSX, ODS or CSV": random.Random(1).randbytes(3000),
    "damaged or incomplete": xlsx(ROWS)[:900],
    "Download or save it again": zipped(**{"xl/workbook.xml": "<"}),
    "not a workbook": zipped(**{"word/document.xml": "<a/>"}),
    "250 000 rows": ods([], REPEATED.format(10**9, ods_cell("x"))),
    "1 000 columns": ods([[WIDE]]),
    "limit of 250 000": b"a\n" * 250_001,
    "Entities": zipped(
        mimetype="spreadsheet", **{"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_file_and_the_cause(cause):
    with pytest.raises(FileError, match=f"^dm.bin: .*{cause}"):
        read_table(REFUSED[cause], "dm.bin")


def test_size_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED", 2_000_000)
    monkeypatch.setattr(limits, "MAX_BYTES", 1_000_000)
    with pytest.raises(FileError, match="2 MB once unpacked"):
        read_table(zipped(**{"xl/a": bytes(2_000_001)}))
    (tmp_path / "big").write_bytes(bytes(1_000_001))
    with pytest.raises(FileError, match="limit of 1 MB") as refusal:
        load(tmp_path / "big")
    assert "1 Mo" in refusal.value.explain("fr")


@pytest.mark.parametrize("form", ["commas", "Windows", "tabs in UTF-16", "XLSX", "ODS"])
def test_a_corrupted_file_is_read_or_refused_but_never_crashes(form):
    chance, outcomes = random.Random(form), set()
    for _ in range(40):
        data = bytearray(SAME_CLASS[form])
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.choice(b'",;\n\r\x00\xff=1')
        try:
            outcomes.add(len(intake_of(bytes(data)).copies))
        except FileError:
            outcomes.add(0)
    assert max(outcomes) <= 5
