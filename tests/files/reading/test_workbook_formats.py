"""Formatting that bears on an answer, in every format, and workbooks that are loosely written."""

import io
import struct

import pytest
import xlsxwriter
import xlwt

from grader.files.reading.errors import FileError
from grader.files.reading.formatting import formatted_number, joined
from grader.files.reading.tables import read_sheets
from tests.support.homework import zipped

SHOWN = ["2,5×10¹ K/W", "R_th", "2000 mW", "64 %", "#NAME?"]


def texts(data):
    return [[cell.text for cell in row.cells] for row in read_sheets(data)[0].rows]


def as_xlsx(**options):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, options) as book:
        sheet = book.add_worksheet()
        sheet.write_rich_string(0, 0, "2,5×10", book.add_format({"font_script": 1}), "1", " K/W")
        sheet.write_rich_string(0, 1, "R", book.add_format({"font_script": 2}), "th")
        sheet.write(0, 2, 2000, book.add_format({"num_format": '0" mW"'}))
        sheet.write(0, 3, 0.64, book.add_format({"num_format": "0%"}))
        sheet.write(0, 4, "#NAME?")
    return buffer.getvalue()


def as_xls():
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Answers")
    level, up, down = (
        xlwt.easyfont(f"escapement {way}") for way in ("none", "superscript", "subscript")
    )
    sheet.write_rich_text(0, 0, ["2,5×10", ("1", up), (" K/W", level)])
    sheet.write_rich_text(0, 1, ["R", ("th", down)])
    sheet.write(0, 2, 2000, xlwt.easyxf(num_format_str='0" mW"'))
    sheet.write(0, 3, 0.64, xlwt.easyxf(num_format_str="0%"))
    sheet.row(0).set_cell_error(4, "#NAME?")
    book.save(buffer)
    return buffer.getvalue()


def links(target):
    link = f'<Relationship Id="a" Type="x/worksheet" Target="{target}"/>'
    return f"<Relationships>{link}</Relationships>"


def as_xlsb():
    def record(kind, body=b""):
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes(
            [len(body), *body]
        )

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    def rich(text, *runs):
        return record(
            19, b"\1" + string(text) + struct.pack(f"<I{len(runs)}H", len(runs) // 2, *runs)
        )

    def cell(kind, column, style, value):
        return record(kind, struct.pack("<II", column, style) + value)

    styles = record(44, struct.pack("<H", 164) + string('0" mW"'))
    styles += b"".join(record(43, struct.pack("<4H", 0, 0, 0, way)) for way in range(3))
    styles += record(47, bytes(4)) + record(617)
    styles += b"".join(record(47, struct.pack("<HH", 0, number)) for number in (0, 164, 9))
    row = record(0, bytes(4)) + cell(7, 0, 0, bytes(4)) + cell(7, 1, 0, struct.pack("<I", 1))
    row += cell(2, 2, 1, struct.pack("<i", 2000 << 2 | 2)) + cell(5, 3, 2, struct.pack("<d", 0.64))
    parts = {
        "xl/workbook.bin": record(156, bytes(8) + string("a") + string("Answers")),
        "xl/_rels/workbook.bin.rels": links("one.bin"),
        "xl/styles.bin": styles,
        "xl/sharedStrings.bin": rich("2,5×101 K/W", 6, 1, 7, 0) + rich("Rth", 1, 2),
        "xl/one.bin": row + cell(11, 4, 0, b"\x1d"),
    }
    return zipped(**parts)


def as_ods(more_styles="", shown="2 000 mW"):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style", "datastyle")
    )
    styles = "".join(
        f'<style:style style:name="{name}"><style:text-properties style:text-position="{at}"/>'
        "</style:style>"
        for name, at in (("up", "super 58%"), ("down", "-33% 58%"), ("level", "0% 100%"))
    )
    span = '<text:span text:style-name="{}">{}</text:span>'.format
    cells = "".join(
        f"<table:table-cell {value}><text:p>{text}</text:p></table:table-cell>"
        for value, text in [
            ("", f"2,5×10{span('up', 1)}{span('level', ' K/W')}"),
            ("", f"R{span('down', 'th')}"),
            ('office:value-type="float" office:value="2000"', shown),
            ('office:value-type="percentage" office:value="0.64"', "64%"),
            ("", "#NAME?"),
        ]
    )
    table = f"<table:table><table:table-row>{cells}</table:table-row></table:table>"
    content = f"<office:document {spaces}>{styles}{more_styles}{table}</office:document>"
    return zipped(mimetype="spreadsheet", **{"content.xml": content})


@pytest.mark.parametrize(
    "make", [as_xlsx, lambda: as_xlsx(constant_memory=True), as_xls, as_xlsb, as_ods]
)
def test_every_format_keeps_exponents_indices_and_units(make):
    assert texts(make()) == [SHOWN]


def test_an_ods_number_shown_in_thousands_goes_with_its_unit():
    assert (
        texts(as_ods('<datastyle:number datastyle:display-factor="1000"/>', "2 W"))[0][2] == "2 W"
    )


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        ([("", "K.W"), ("raised", "−"), ("raised", "1 "), ("", "!")], "K.W⁻¹ !"),
        ([("", "e"), ("raised", "-t/τ")], "e^(-t/τ)"),
        ([("", "T"), ("lowered", "i"), ("", "S")], "T_{i}S"),
        ([("", "H"), ("lowered", "2"), ("", "O")], "H₂O"),
        ([("", "20 "), ("raised", "o"), ("", "C")], "20 °C"),
        ([("", "1"), ("raised", "er")], "1er"),
        ([("raised", "25")], "25"),
    ],
)
def test_runs_of_text(runs, text):
    assert joined(runs) == text


@pytest.mark.parametrize(
    ("number_format", "text"),
    [
        (r"0.0\ \k\W", "2500 kW"),
        ('[Blue]0.00E+00" W";[Red]-0" other"', "2500 W"),
        ('0.0," kW"', "2.5 kW"),
        ('General" °C"', "2500 °C"),
        ("GENERAL", "2500"),
        ('"No. "0', "2500"),
        ("#,##0.00_);(#,##0.00)", "2500"),
        ("#,##0 [$€-40C]", "2500"),
        ("@", "2500"),
    ],
)
def test_number_formats(number_format, text):
    assert formatted_number(2500, number_format).text == text


def test_coordinates_styles_and_attributes_may_be_missing_or_empty():
    sheet = (
        '<x:worksheet xmlns:x="strict"><x:cols><x:col min="" width=""/></x:cols><x:sheetData>'
        '<x:row r=""><x:c s="" t="s"><x:v>0</x:v></x:c><x:c t=""/>'
        '<x:c r="" s="7"><x:v>2</x:v></x:c>'
        '</x:row><x:row><x:c r="B2" t="s"><x:v/></x:c><x:c t="str"><x:v>W</x:v></x:c></x:row>'
        "</x:sheetData></x:worksheet>"
    )
    parts = {
        "xl\\workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="A" state="" r:id="a"/>'
        "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": links("/XL/one.xml"),
        "xl/SharedStrings.xml": '<sst count=""><si><t>Name</t><rPh><t>no</t></rPh></si></sst>',
        "xl/one.xml": sheet,
    }
    assert texts(zipped(**parts)) == [["Name", "", "2"], ["", "", "W"]]


@pytest.mark.parametrize(
    "data",
    [
        b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
        zipped(
            mimetype="spreadsheet",
            **{"content.xml": b"\x93\x07", "META-INF/manifest.xml": "<m:encryption-data/>"},
        ),
    ],
    ids=["Excel", "ODS"],
)
def test_a_password_is_named(data):
    with pytest.raises(FileError, match="has a password"):
        read_sheets(data)
