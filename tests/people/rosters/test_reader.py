"""Class lists as course systems, registrars and people write them."""

import io
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from engine.text import TextError
from sandbox.people.rosters.reader import read_roster

FILES = Path(__file__).parent / "files"
FOUR = ["Zoë Álvarez", "Min-jun O'Neil", "Søren van der Berg", "Priya Müller"]
IDS = ["00101", "00102", "00103", "00104"]
EMAILS = [f"student{n}@example.edu" for n in range(1, 5)]
GROUPS = ["Team A", "Team B"] * 2


def lines(pattern, above="", below=""):
    """The four students, with {f}irst, {l}ast, {i}d, {e}mail, {g}roup and {n}umber."""
    rows = [
        pattern.format(f=name.partition(" ")[0], l=name.partition(" ")[2], i=i, e=e, g=g, n=n)
        for n, (name, i, e, g) in enumerate(zip(FOUR, IDS, EMAILS, GROUPS, strict=True), 1)
    ]
    return "\n".join(filter(None, [above, *rows, below]))


def read(data, **answers):
    return read_roster(data.encode() if isinstance(data, str) else data, **answers)


def column(roster, field="name"):
    return [getattr(person, field) for person in roster.people]


def workbook(*sheets, number_format=None):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets:
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell in sheet["A"] if number_format else ():
            cell.number_format = number_format
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("name", "system", "identity"),
    [
        (
            "canvas.csv",
            "canvas",
            "Student=Álvarez, Zoë|ID=9000|SIS User ID=00101|SIS Login ID=student1|Section=FIN 301",
        ),
        (
            "moodle-semicolons.csv",
            "moodle",
            "First name=Zoë|Surname=Álvarez|ID number=00101|Email address=student1@example.edu",
        ),
        (
            "blackboard.xls",
            "blackboard",
            "Last Name=Álvarez|First Name=Zoë|Username=student1|Student ID=00101",
        ),
        ("pasted.txt", "other", "Name=Zoë Álvarez"),
    ],
)
def test_each_export_gives_the_same_four_students(name, system, identity):
    roster = read((FILES / name).read_bytes())
    assert (column(roster), roster.layout.system, roster.notes) == (FOUR, system, [])
    assert column(roster, "id") == ([""] * 4 if name == "pasted.txt" else IDS)
    assert "|".join(map("=".join, roster.people[0].identity)) == identity


GOOGLE_SHEET = (
    "FIN 301,,,,14 Sep\nSection 2,,,,Essay\nOPEN CLASSROOM,,,,100\n,,,,\nClass average,,,85%,85"
)
CANVAS = "Student;ID;SIS User ID;SIS Login ID;Section;Quiz\n    Punkte möglich;;;;;10,00"
LISTS = [
    ("{f},{l},{i},{e},{g}", "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen", ""),
    ("{f};{l};{i};{e};{g}", "Prénom;Nom;Numéro d’identification;Adresse de courriel;Groupes", ""),
    ("{f},{l},{i},{e},{g}", "Nombre,Apellido(s),Número de ID,Dirección de correo,Grupos", ""),
    ("{f},{l},{i},{e},{g}", "Nome,Cognome,Codice identificativo,Indirizzo email,Gruppi", ""),
    ("{f},{l},{e}", "Nome,Sobrenome,Endereço de e-mail", ""),
    ("{l},{f},{e}", "姓,名,メールアドレス", ""),
    ("{l};{f};{i}", "Name;Vorname;Matrikelnummer", ""),
    ("{l},{f},{e},90", "Last Name,First Name,Email Address,Essay\nDate,,,14 Sep\nPoints,,,100", ""),
    ("{l},{f},{e},90", "Apellidos,Nombre,Correo,Ensayo\nFecha,,,14 sep\nPuntos,,,100", ""),
    ("{l},{f},{e},90%,90", GOOGLE_SHEET, ""),
    ("{l}, {f};900{n};{i};s{n};A;", CANVAS, f"Testperson;9999;;{'0a' * 20};A;"),
    (
        "{l},{f},900{n},{i},s{n}",
        "LastName,FirstName,ID,SIS User ID,SIS Login ID",
        "Student,Test,9,,x",
    ),
    ("{l},{f},s{n},{i}", "Last Name,First Name,Username,Student ID", "P,Ann,ann_previewuser,"),
    ("{f} {l};{i}", "sep=;\nNAME;STUDENT ID", ""),
    ("{f} {l}^{i}", "sep=^\nname^id", ""),
    ('="{i}",{f} {l}', "Student #,Student Name", "Total: 4 students"),
    ("{n},{f} {l},{f},{e}", "Course: FIN 301\nTerm,Spring\n\n#,Name,First name,E-mail", ""),
    ('{i},"{l}, {f}",{g},Student', "Student,Name,Team,Role", "7,Ann Lee,,Teacher"),
    ("{l}, {f},{e}", "Name,Email", ""),
    ('"{f},{l},{e}"', '"First name,Last name,Email"', ""),
    ("| {f} {l} | {e} |", "| Name | Email |\n|---|---|", ""),
    ("<tr><td>{f}<td><b>{l}</b><td>{i}", "<html><table><tr><th>First<th>Last<th>ID", "</table>"),
    ("{f} {l},{e}", "Who,Where", ""),
    ("{l}, {f}", "", ""),
    ('"{l}, {f}"', "", ""),
    ("{l}, {f}", "Name", ""),
    ("{f} {l}", "FIN 301, Spring 2027\n", ""),
    ("{f} {l}", "Class list:\nStudents", "4 students"),
    ("{n}. {f} {l}", "", ""),
    ("• {f} {l}", "", ""),
    ("{f} {l} <{e}>", "", ""),
    ('"{l}, {f}" <{e}>,', "", ""),
    ("{f} {l} ({e})", "", ""),
    ("{f} {l} {e}", "", ""),
    ("{f} {l} - {e}", "", ""),
    ("{f} {l},{e}", "", ""),
    ("{e}, {f} {l}", "", ""),
    ("{l}, {f}, {i}, {e}, {g}", "", ""),
    ("{f} {l} ({i})", "", ""),
    ("{i} {f} {l}", "", ""),
    ("{f} {l}, {g}", "", ""),
    ("{f} {l}\t{i}\t{e}\t{g}", "", ""),
    ("{n}\t{l}, {f}\t{e}", "FIN 301", ""),
    ("\t{l}\t{f}\t{i}", "\tLast\tFirst\tID", ""),
]


@pytest.mark.parametrize(("pattern", "above", "below"), LISTS)
def test_ordinary_lists(pattern, above, below):
    roster = read(lines(pattern, above, below))
    assert column(roster) == FOUR
    for mark, field, values in (("i", "id", IDS), ("e", "email", EMAILS), ("g", "group", GROUPS)):
        assert column(roster, field) == (values if f"{{{mark}}}" in pattern else [""] * 4)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (", ".join(FOUR), FOUR),
        ("; ".join(FOUR), FOUR),
        (lines("{l}, {f} <{e}>").replace("\n", "; "), FOUR),
        (lines("{f} {l} <{e}>").replace("\n", ", "), FOUR),
        ("Ann Lee\nKing, Jr., Martin\nBo Li, Jr.", ["Ann Lee", "Martin King Jr.", "Bo Li Jr."]),
        ("García López, María José", ["María José García López"]),
        (lines("{f} {l}, {g}").replace("Team A", "Red").replace("Team B", "Blue"), FOUR),
        ("Student 1\nStudent 2", ["Student 1", "Student 2"]),
        ("Ad\nMark\nGrace", ["Ad", "Mark", "Grace"]),
        ('Robert "Bob" Li\nAnn Lee (she/her)', ['Robert "Bob" Li', "Ann Lee"]),
        ("First,Last\nAnn,Null\nTest,Student\nCher,-", ["Ann Null", "Test Student", "Cher"]),
        ("Voornaam;Tussenvoegsel;Achternaam\nSam;van der;Berg", ["Sam van der Berg"]),
        ("<b>Ann</b> Lee\n=Bo", ["<b>Ann</b> Lee", "=Bo"]),
    ],
)
def test_names(text, names):
    assert column(read(text)) == names


@pytest.mark.parametrize(
    ("encoding", "heading", "first", "last"),
    [
        *(
            (encoding, "First name;Surname", "Zoë", "Álvarez Müller")
            for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")
        ),
        ("cp1250", "Křestní jméno;Příjmení", "Jiří", "Dvořák"),
        ("cp1250", "First name;Surname", "Michał", "Wałęsa"),
        ("cp1251", "Имя;Фамилия", "Анна", "Иванова"),
        ("cp1251", "First name;Surname", "Анна", "Иванова"),
        ("cp1253", "Όνομα;Επώνυμο", "Νίκος", "Παππάς"),
        ("cp1254", "Adı;Soyadı", "Ayşe", "Yılmaz"),
        ("cp932", "名;姓", "太郎", "山田"),
    ],
)
def test_encodings(encoding, heading, first, last):
    roster = read(f"{heading}\r\n{first};{last}\r\n".encode(encoding))
    assert column(roster) == [f"{first} {last}"]
    assert bool(roster.table.guessed_encoding) == (not encoding.startswith("utf"))


@pytest.mark.parametrize("encoding", ["mac_roman", "cp850"])
def test_a_code_page_that_is_never_guessed_can_be_named(encoding):
    data = "First name;Surname\r\nZoë;Müller\r\n".encode(encoding)
    assert read(data).table.guessed_encoding
    assert column(read(data, encoding=encoding)) == ["Zoë Müller"]


def test_a_workbook_with_a_cover_sheet_a_title_and_numeric_ids():
    rows = [["FIN 301"], [], ["Student ID", "Name"], *([101.0 + n, FOUR[n]] for n in range(4))]
    sheets = ("Read me", [["Printed by the registrar"]]), ("Class", rows)
    assert column(read(workbook(*sheets)), "id") == ["101", "102", "103", "104"]
    padded = read(workbook(*sheets, number_format="00000"))
    assert (column(padded), column(padded, "id"), padded.table.sheet) == (FOUR, IDS, "Class")
    assert column(read(workbook(("A", [["Ann"]]), ("B", [["Bo"]])), sheet="b")) == ["Bo"]


@pytest.mark.parametrize("name", ["registrar.xls", "registrar.ods"])
def test_other_workbooks(name):
    roster = read((FILES / name).read_bytes())
    assert (column(roster), column(roster, "id")) == (FOUR, ["101", "102", "103", "104"])


@pytest.mark.parametrize(
    ("pattern", "above", "answers"),
    [
        ("{l}\t{f}", "", {"first": "2", "last": "1"}),
        ("{l},{f},{e}", "", {"first": "2", "last": "1"}),
        ("{f},{l},{e}", "Enw cyntaf,Cyfenw,Cyfeiriad", {"first": "enw cyntaf", "last": "Cyfenw"}),
        ("Ann Lee,{f} {l}", "Name,Name", {"name": "2"}),
        ("{f} {l},{e}", "Last name,Email", {"name": "1"}),
    ],
)
def test_unclear_columns_are_asked_about(pattern, above, answers):
    assert read(lines(pattern, above)).people == []
    assert column(read(lines(pattern, above), columns=answers)) == FOUR


def test_rows_that_are_left_out_or_alike_are_noted():
    roster = read("Name,ID\nAnn Lee,1\nAnn Lee,2\nann lee,01\n,3\nName,ID\n")
    assert column(roster, "id") == ["1", "2"]
    assert roster.notes == [
        "Row 4 repeats row 2, and is left out.",
        "Row 5 (3) is left out: it has no name.",
        "2 students are called Ann Lee. Give them their personal links, to tell them apart.",
    ]


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def far_off_cell():
    book = Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "Ann"
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: " \n\n", "empty"),
        (lambda: "Name,Email\n", "no students"),
        (lambda: "\n".join(EMAILS), "no students"),
        (lambda: 'Name,ID\nAnn,1\n"Bo,2\nCy,3\n', "line 3: A quotation mark"),
        (lambda: "Ann\n" + "x" * 101, "line 2: The name"),
        (lambda: "Ann\n" * 5001, "5,000 rows"),
        (lambda: "Ann\n" * 1_000_000, "5,000 rows"),
        (lambda: workbook(("A", [["Ann"]] * 5100)), "5,000 rows"),
        (lambda: b"x" * (5 * 2**20 + 1), "5 MB"),
        (lambda: zipped({"xl/a.xml": bytes(51 * 2**20)}), "50 MB"),
        (lambda: zipped({"word/document.xml": "<w/>"}), "cannot be read as a workbook"),
        (lambda: workbook(("A", [["Ann"]]))[:-40], "cannot be read as a workbook"),
        (far_off_cell, "cannot be read as a workbook"),
        (lambda: b"%PDF-1.7", "a PDF"),
    ],
)
def test_refusals(make, complaint):
    with pytest.raises(TextError, match=complaint):
        read(make())


def test_five_thousand_students_fit():
    assert len(read("Name,ID\n" + "".join(f"Ann Lee,{n}\n" for n in range(5000))).people) == 5000


PIECES = [
    *',;\t|"\n<>()= 1é',
    "\n",
    ", ",
    "Name",
    "First",
    "Last",
    "ID",
    "Ann Lee",
    "a@b.c",
    "sep=",
]


@settings(max_examples=500, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["utf-8", "cp1252"]))
def test_any_text_gives_named_students_a_question_or_a_message(pieces, encoding):
    try:
        roster = read("".join(pieces).encode(encoding))
    except TextError:
        return
    assert all(column(roster))
    assert bool(roster.people) == roster.layout.has_names
