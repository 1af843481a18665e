"""Each column that says who is a student, or where she belongs, is read or named in a note."""

import io
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from sandbox.people.rosters.reader import read_roster

FILES = Path(__file__).parent / "files"


def read(name):
    return read_roster((FILES / name).read_bytes())


def test_blackboard_s_groups():
    assert [each.group for each in read("blackboard-groups.csv").people] == ["Red", "Blue", "Red"]


def test_merged_cells_are_filled_down_with_a_note():
    roster = read("merged-team-cells.csv")
    assert [each.group for each in roster.people] == ["Red", "Red", "Blue", "Blue"]
    assert "merged" in roster.notes[0]
    some = read_roster(b"Team,Name\nRed,Ann Lee\nRed,Bo Li\n,Cy Wu")
    assert [each.group for each in some.people] == ["Red", "Red", ""]


def test_staff_are_left_out_and_an_address_is_no_id():
    assert [(each.id, each.email) for each in read("staff-row.csv").people] == [
        ("650000417", "tq@example.edu"),
        ("650000418", "ob@example.edu"),
    ]


@pytest.mark.parametrize(
    ("heading", "cell"), [("Status", "Withdrawn"), ("Cohort", "Evening"), ("Role", "Guest")]
)
def test_what_is_not_understood_is_named(heading, cell):
    (note,) = read_roster(f"Name,ID,{heading}\nAnn Lee,7001,{cell}".encode()).notes
    assert heading in note
    assert cell in note


@pytest.mark.parametrize(
    "text",
    [
        "Name,Class Section\nAnn Lee,Section 1\nBo Li,Section 2",
        "Section 1\nAnn Lee\nSection 2:\nBo Li",
    ],
)
def test_sections(text):
    people = read_roster(text.encode()).people
    assert [(each.section, each.group) for each in people] == [("Section 1", ""), ("Section 2", "")]


@pytest.mark.parametrize(
    ("code", "shown"),
    [('"A"00000000', "A00012345"), (r"000\-0000", "001-2345"), ("000", "12345"), ("0.00", "12345")],
)
def test_an_id_in_xlsx_is_as_the_sheet_shows_it(code, shown):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Name", "Student ID"])
    book.active.append(["Ann Lee", 12345])
    book.active["B2"].number_format = code
    book.save(file)
    assert read_roster(file.getvalue()).people[0].id == shown


def test_an_id_in_ods_is_as_the_sheet_shows_it():
    def words(*texts):
        cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
        return "".join(map(cell.format, texts))

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        '<table:table table:name="List"><table:table-row table:number-rows-repeated="2">'
        "<table:table-cell/></table:table-row>"
        f"<table:table-row>{words('Name', 'Student ID')}</table:table-row>"
        f"<table:table-row>{words('Ann Lee')}"
        '<table:table-cell office:value-type="float" office:value="12345">'
        "<text:p>0012345</text:p></table:table-cell></table:table-row>"
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    file = io.BytesIO()
    with zipfile.ZipFile(FILES / "registrar.ods") as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, content if name == "content.xml" else old.read(name))
    assert read_roster(file.getvalue()).people[0].id == "0012345"


def test_an_id_in_xls_is_as_the_sheet_shows_it():
    assert read("padded.xls").people[0].id == "0012345"
