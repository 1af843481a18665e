"""Saying what is wrong with a lesson file: which key, and what was expected there."""

import re
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

import msgspec
from msgspec import inspect

from engine.text import TextError
from sandbox.classroom.lessons.format import Lesson


class LessonError(TextError):
    """`key` reads like `rounds[2].seconds`, counting from 1. It is empty if no key is to blame."""

    def __init__(self, key: str, text: str) -> None:
        super().__init__(f"{key}: {text}" if key else text)
        self.key = key


def explain(error: msgspec.ValidationError, tables: dict[str, Any]) -> LessonError:
    """Put msgspec's complaint about these tables in an instructor's words."""
    complaint, _, path = str(error).partition(" - at `$")
    found: Any = tables
    key, wanted = "", inspect.type_info(Lesson)
    for name, index in re.findall(r"\.(\w+)|\[(\d+|\.\.\.)\]", path):
        if name:
            key, found, wanted = _join(key, name), found[name], _fields(wanted)[name]
        elif index.isdecimal():
            key, found = f"{key}[{int(index) + 1}]", found[int(index)]
            wanted = getattr(_bare(wanted), "item_type", wanted)
        else:  # msgspec does not say which value of a table it was
            wanted = getattr(_bare(wanted), "value_type", wanted)
            name = next((each for each in found if not _fits(found[each], wanted)), "")
            key, found = _join(key, name[:60]), found.get(name)
    if match := re.fullmatch(r"Object contains unknown field `(.*)`", complaint, re.DOTALL):
        return LessonError(_join(key, match[1][:60]), _unknown(match[1], list(_fields(wanted))))
    if match := re.fullmatch(r"Object missing required field `(.*)`", complaint):
        expected = _describe(_fields(wanted)[match[1]])
        return LessonError(_join(key, match[1]), f"this key is missing. Expected {expected}.")
    if isinstance(found, dict) and isinstance(_bare(wanted), inspect.VarTupleType):
        heading = re.sub(r"\[\d+\]", "", key)
        return LessonError(key, f"expected a list. Head each of its tables [[{heading}]].")
    return LessonError(key, f"expected {_describe(wanted)}, but found {_show(found)}.")


def _fits(value: object, wanted: inspect.Type) -> bool:
    try:
        msgspec.convert(value, getattr(wanted, "cls", Decimal))
    except msgspec.ValidationError:
        return False
    return True


def _join(key: str, name: str) -> str:
    return f"{key}.{name}" if key else name


def _unknown(name: str, known: list[str]) -> str:
    if close := get_close_matches(name.lower(), known, 1):
        return f"there is no such key. Did you mean {close[0]}?"
    if name in Lesson.__struct_fields__:
        return "this key belongs at the top of the file, before the first [[table]]."
    return f"there is no such key. Expected one of {', '.join(known)}."


def _bare(wanted: inspect.Type) -> inspect.Type:
    """TOML has no null, so an optional key that is present has its other type."""
    if isinstance(wanted, inspect.UnionType):
        wanted = next(each for each in wanted.types if not isinstance(each, inspect.NoneType))
    return wanted


def _fields(wanted: inspect.Type) -> dict[str, inspect.Type]:
    return {field.name: field.type for field in getattr(_bare(wanted), "fields", ())}


def _describe(wanted: inspect.Type) -> str:
    match _bare(wanted):
        case inspect.Metadata(extra_json_schema={"description": description}):
            return f"{description}, in quotes"
        case inspect.IntType(ge=int(low), le=int(high)):
            return f"a whole number from {low:,} to {high:,}"
        case inspect.IntType(ge=low):
            return f"a whole number from {low} up"
        case inspect.DecimalType():
            return "a number, such as 22.50"
        case inspect.BoolType():
            return "true or false"
        case inspect.StrType(min_length=least, max_length=int(most)):
            return f"text in quotes, of {least or 0} to {most:,} characters"
        case inspect.StrType():
            return "text in quotes"
        case inspect.LiteralType(values=values):
            return f"one of {', '.join(map(_show, values))}"
        case inspect.VarTupleType(item_type=item, min_length=least, max_length=most):
            size = f" of {least or 0} to {most}" if most else ""
            return f"a list{size}, each {_describe(item)}"
        case inspect.DictType(value_type=inspect.DecimalType()):
            return "a table of numbers, such as { ACME = 75 }"
    return "a table"


def _show(found: object) -> str:
    match found:
        case bool():
            return str(found).lower()
        case str():
            return f'"{found}"' if len(found) <= 40 else f"text of {len(found):,} characters"
        case list():
            return f"a list of {len(found)}"
        case dict():
            return "a table"
        case int() if found.bit_length() > 64:
            return "a number that is far too large"
    return str(found)[:40]
