from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Literal

import pytest
from msgspec import Meta, Struct, field

from gateway.config.reading import convert, read_toml
from gateway.support.errors import UserError


class Role(StrEnum):
    DPM = "dpm"
    LMM = "lmm"


class Exchange(Struct, forbid_unknown_fields=True):
    port: Annotated[int, Meta(ge=0, le=65535)] = 1
    password: str | None = None
    api_token: str | None = None

    def __post_init__(self):
        if self.password and " " in self.password:
            raise ValueError(f"password {self.password!r} has a space. Remove it.")


class Class(Struct, forbid_unknown_fields=True):
    root: str
    kind: Literal["equity", "index"] = "equity"
    series: tuple[str, ...] = ()
    period: float = 1
    price: Decimal | None = None
    roles: dict[str, Role] = {}
    open: bool = True


class Venue(Struct, forbid_unknown_fields=True):
    exchange: Exchange = field(default_factory=Exchange)
    classes: list[Class] = field(default_factory=list, name="class")


TWO_CLASSES = '[[class]]\nroot = "ABC"\nseries = [\n  "a=b",\n]\n\n[[class]]\nroot = "XYZ"\n'


@pytest.fixture
def complaint(tmp_path):
    def read(text):
        path = tmp_path / "venue.toml"
        path.write_text(text)
        with pytest.raises(UserError) as caught:
            read_toml(path, Venue)
        assert str(caught.value).startswith(str(path))
        return str(caught.value).removeprefix(f"{path}, ")

    return read


def test_reads_a_good_file(tmp_path):
    path = tmp_path / "venue.toml"
    path.write_text(TWO_CLASSES + "period = 2", encoding="utf-16")
    assert read_toml(path, Venue).classes == [Class("ABC", series=("a=b",)), Class("XYZ", period=2.0)]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("peroid = 1", "peroid: there is no such key. Did you mean period?"),
        ("zzz = 1", "zzz: there is no such key. Remove it, or use one of: root, kind, series,"),
        ('kind = "etf"', 'kind: "etf" is not allowed. Write one of "equity", "index".'),
        ('roles = { A = "x" }', 'roles.A: "x" is not allowed. Write one of "dpm", "lmm".'),
        ('period = "1"', 'period: "1" is not allowed. Write a number.'),
        ("period = nan", "period: nan is not allowed. Write a finite number."),
        ("period = -inf", "period: -inf is not allowed. Write a finite number."),
        ('price = "NaN"', 'price: "NaN" is not allowed. Write a finite number.'),
        ("open = 1", "open: 1 is not allowed. Write true or false"),
        ('series = "A"', 'series: "A" is not allowed. Write a list in [brackets], each item text in quotes.'),
        ('series = [\n"A=",\n3]', "series item 2: 3 is not allowed. Write text in quotes."),
    ],
)
def test_names_the_place_the_value_and_the_cure(complaint, line, expected):
    said = complaint(f"{TWO_CLASSES}{line}\n[exchange]\n")
    assert said.startswith(f"line 9, [[class]] 2 (XYZ), {expected}")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("\n[[class]]\n", "line 2, [[class]] 1: root is missing. Add it, as text in quotes."),
        ("[class]\n", "each headed in [[double brackets]]"),
        ("[[exchange]]\n", "one table, headed in [single brackets]"),
        ("[exchang]\n", "line 1, [exchang]: there is no such key. Did you mean exchange?"),
        ("[exchange]\nport = 70000", "70000 is not allowed. Write a whole number, at least 0 and at most"),
        ("[exchange]\nport = abc", "line 2: `port = abc` is not valid TOML"),
        ("[exchange]\n[exchange]", "Give each key and [table] once"),
        ("a = " + "[" * 5000, "too deeply nested"),
    ],
    ids=range(8),
)
def test_other_mistakes(complaint, text, expected):
    assert expected in complaint(text)


@pytest.mark.parametrize(
    "line",
    [
        *("password = 31337", "api_token = 31337", "password = x31337", 'password = "31337'),
        *('password = ["31337"]', 'pasword = "31337"', 'password = "31337 x"', "port = {password = 31337}"),
        *('password = """\na=31337\\q"""', 'password = "a"\n31337'),
    ],
)
def test_never_shows_a_secret(complaint, line):
    said = complaint(f"[exchange]\n{line}\n")
    assert said.startswith("line ")
    assert "31337" not in said


def test_converts_parsed_data():
    with pytest.raises(UserError, match=r"^request, \[exchange\]: password '\*\*\*' has a space"):
        convert({"exchange": {"password": "a b"}}, Venue, "request")
