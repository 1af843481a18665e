"""What course systems and registrars call their columns, in the languages that they ship."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

# Within a role, an earlier heading wins: Canvas has both "SIS User ID" and its own "ID".
_HEADINGS = {
    "name": """full name, student name, student full name, name of student, student s name,
        last first, last name first name, first name last name, first name surname,
        surname first name, name last first, first and last name, nom complet, nom prénom,
        nom et prénom, prénom nom, nombre completo, nombre y apellidos, apellidos y nombre,
        apellidos y nombres, nome completo, nome e cognome, cognome e nome, vollständiger name,
        name vorname, volledige naam, imię i nazwisko, adı soyadı, ad soyad, фио, họ và tên,
        姓名, 氏名, 성명, الاسم الكامل, name, names, nom, nombre, nome, naam, namn, navn, nimi,
        név, nume, nama, 名前, 이름, الاسم, שם, display name, sortable name, preferred name,
        student, students, participant, participants, learner, pupil, member, étudiant, élève,
        estudiante, alumno, aluno, estudante, studente, schüler, teilnehmer, deelnemer, cursist,
        студент, 学生, 受講生""",
    "first": """first name, first names, given name, given names, forename, forenames, first,
        fname, given, preferred first name, prénom, prénoms, vorname, nombres, nombre s,
        primeiro nome, nome próprio, voornaam, roepnaam, förnamn, fornavn, etunimi, imię,
        křestní jméno, jméno, krstné meno, meno, keresztnév, utónév, prenume, ime, vardas, vārds,
        eesnimi, ad, adı, имя, ім я, име, όνομα, 名, 名字, tên, nama depan, الاسم الأول,
        שם פרטי, نام, ชื่อ""",
    "last": """last name, surname, family name, last names, last, lname, family, nom de famille,
        nachname, familienname, apellido s, apellidos, apellido, cognome, cognoms, sobrenome,
        apelido, último nome, achternaam, efternamn, efternavn, etternavn, sukunimi, nazwisko,
        příjmení, priezvisko, vezetéknév, nume de familie, prezime, priimek, pavardė, uzvārds,
        perekonnanimi, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο, 姓, 姓氏, 성, họ,
        nama belakang, nama akhir, الاسم الأخير, اسم العائلة, שם משפחה, نام خانوادگی, นามสกุล""",
    "id": """sis user id, student sis id, student id, student id number, id number,
        student number, student no,
        student num, sis id, org defined id, emplid, banner id, university id, campus id, uin,
        matriculation number, registration number, roll number, roll no, matrikelnummer,
        matrikelnr, id nummer, numéro d identification, numéro étudiant, numéro d étudiant,
        n étudiant, número de id, número id, número de identificación, número de identificação,
        codice identificativo, matricola, matrícula, studentnummer, tunnistenumero, numer id,
        numer indeksu, identifikační číslo, azonosítószám, kimlik numarası, öğrenci no,
        индивидуальный номер, идентификационный номер, αριθμός μητρώου, idナンバー, 学籍番号,
        学号, 學號, 학번, id no, sid, uid, id, user id""",
    "login": """sis login id, username, login id, login, net id, nom d utilisateur, anmeldename,
        benutzername, nombre de usuario, nome de usuário, gebruikersnaam, логин""",
    "email": """email address, email, student email, mail, e mail adresse, adresse de courriel,
        adresse e mail, adresse mail, courriel, dirección de correo, correo electrónico, correo,
        dirección de correo electrónico, dirección email, endereço de email, indirizzo email,
        e mailadres, e postadress, e postadresse, e post, sähköpostiosoite, e posta adresi,
        адрес электронной почты, メールアドレス, 电子邮件地址, 이메일 주소""",
    "group": """groups, group, group name, team, teams, team name, firm, group number, team number,
        project group, group code, group title,
        groupes, groupe, équipe, gruppen, gruppe, grupos, grupo, equipo, grups,
        gruppi, gruppo, groepen, groep, grupper, grupp, ryhmät, grupy, grupa, skupiny, csoportok,
        gruplar, группы, группа, групи, ομάδες, グループ, 小组, 그룹""",
    "middle": "middle name, middle names, middle, middle initial, отчество",
    "prefix": "tussenvoegsel, tussenvoegsels, voorvoegsel",
    "kept": "section, integration id, root account, institution, department",
    "role": "role, roles, user role, course role, enrollment type, rolle, rollen, rol, ruolo",
}
_NOT_STUDENTS = """points possible, points, date, due date, max points, maximum points, total,
    totals, average, class average, overall average, mean, median, count, muted, open classroom,
    points possibles, puntos posibles, mögliche punkte, pontos possíveis"""
_TEST_STUDENTS = """test student, étudiant test, estudiante de prueba, teststudent, aluno de teste,
    studente di prova"""
_UNACCENTED = str.maketrans({"ı": "i", "ø": "o", "ł": "l", "đ": "d", "æ": "ae"})


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Only the letters and digits, with neither case nor accents."""
    plain = unicodedata.normalize("NFKD", text.casefold().translate(_UNACCENTED))
    return "".join(c for c in plain if c.isalnum())


def _folded(words: str) -> list[str]:
    return [fold(word) for word in words.split(",")]


_MEANINGS = {
    heading: (role, rank)
    for role, headings in _HEADINGS.items()
    for rank, heading in enumerate(_folded(headings))
}
_SECTIONS = frozenset(
    _folded(
        """section, sections, section name, section number, section no, section code, section id,
        course section, class section, lab section, sec, child course id, sección, seção, sezione"""
    )
)
NOT_STUDENTS = frozenset(_folded(_NOT_STUDENTS))
TEST_STUDENTS = frozenset(_folded(_TEST_STUDENTS))


def meaning(heading: str) -> tuple[str, int]:
    """A heading's role, or "", and its rank among that role's headings."""
    if len(heading) > 60:
        return "", 0
    whole = fold(heading.replace("#", " number") if heading.endswith("#") else heading)
    bare = fold(re.sub(r"[(\[].*", "", heading))
    for spelling in (whole, fold(heading), bare, bare.removeprefix("student")):
        if spelling in _MEANINGS:
            return _MEANINGS[spelling]
    return "", 0


def _is_section(heading: str) -> bool:
    return fold(heading) in _SECTIONS


def known_headings(cells: Sequence[str]) -> int:
    return sum(bool(meaning(cell)[0]) for cell in cells)


def course_system(headings: Sequence[str]) -> str:
    """Which system writes these headings: a `Student.System` value."""
    folded = [fold(heading) for heading in headings]
    roles = [role for heading in headings if (role := meaning(heading)[0])]
    if {"sisuserid", "sisloginid"} & set(folded) or folded[:3] == ["student", "id", "section"]:
        return "canvas"
    if {"orgdefinedid", "endoflineindicator"} & set(folded):
        return "brightspace"
    if roles[:3] in (["last", "first", "login"], ["first", "last", "login"]) and (
        "studentid" in folded or "email" not in roles
    ):
        return "blackboard"
    if roles[:3] == ["last", "first", "email"] and "id" not in roles and "group" not in roles:
        return "google"
    in_order = roles[:2] in (["first", "last"], ["name", "last"], ["first", "name"])
    if "email" in roles and (in_order or "idnumber" in folded):
        return "moodle"
    return "other"
