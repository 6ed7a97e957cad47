"""The tables of FIX versions agree with the data dictionaries, and no other code tells one version from another."""

import ast
import re
from pathlib import Path
from typing import get_args

import pytest

from gateway.dialect.versions import DIALECTS
from gateway.fix import dictionary
from gateway.fix.versions import TRANSPORTS, Version

ROOT = Path(__file__).parents[3]
TABLES = {"gateway/dialect/versions.py", "gateway/fix/versions.py", "gateway/tools/away_stub/versions.py"}
A_VERSION = re.compile(r"(8=)?(FIXT?\.?)?(4\.[0-4]|5\.0(SP\d)?)\x01?|(8=)?FIXT(\.1\.1)?\x01?")
HOLDERS = {"fix", "version", "begin_string"}  # the variables and attributes that hold a version


def is_version(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str) and bool(A_VERSION.fullmatch(node.value))


def name_of(node):
    return getattr(node, "attr", None) or getattr(node, "id", "")


def holds_version(node):
    return holds_version(node.value) if isinstance(node, ast.Subscript) else name_of(node) in HOLDERS


def is_fixed(node):
    """True for a string, a constant's name, an item of a constant, or a collection that has one of those."""
    match node:
        case ast.Tuple(elts=items) | ast.List(elts=items) | ast.Set(elts=items):
            return any(map(is_fixed, items))
        case ast.Subscript(value=value):
            return is_fixed(value)
        case ast.Constant(value=value):
            return isinstance(value, str)
    return name_of(node).isupper()


def tells_versions_apart(node):
    match node:
        case ast.Compare(left=left, comparators=others):
            sides = [left, *others]
            is_named = any(is_version(each) for side in sides for each in ast.walk(side))
            return is_named or (any(map(holds_version, sides)) and any(map(is_fixed, sides)))
        case ast.MatchValue(value=value) | ast.Subscript(slice=value):
            return is_version(value)
        case ast.Dict(keys=keys):
            return any(map(is_version, keys))
        case ast.Tuple(elts=items) | ast.List(elts=items) | ast.Set(elts=items):
            return sum(map(is_version, items)) > 1
        case ast.Call(func=ast.Attribute(value=value, attr="startswith" | "endswith"), args=arguments):
            return holds_version(value) or any(map(is_version, arguments))
    return False


def branches(source):
    return [node.lineno for node in ast.walk(ast.parse(source)) if tells_versions_apart(node)]


def test_only_the_tables_tell_versions_apart():
    paths = [path for package in ("gateway", "matching", "benchmarks") for path in (ROOT / package).rglob("*.py")]
    found = {str(path.relative_to(ROOT)): branches(path.read_text()) for path in paths}

    assert {path: lines for path, lines in found.items() if lines and path not in TABLES} == {}
    assert all(found[path] for path in TABLES)


@pytest.mark.parametrize(
    "source",
    [
        'a if member.fix == "4.2" else b',
        'codes[anything != "4.4"]',
        'logon["8"] in ("FIX.4.4", other)',
        "member.fix == OLDEST",
        'version[-1] == "4"',
        'spec.version.startswith("5")',
        'text.startswith("8=FIXT.1.1")',
        'ends = {"4.2": 999_999}',
        'dialect is DIALECTS["5.0SP2"]',
        'for each in ("4.2", "4.4"): pass',
        'match anything:\n case "4.4": pass',
    ],
)
def test_the_check_sees_a_branch(source):
    assert branches(source)


@pytest.mark.parametrize("source", ['Client("MM1", "4.2")', "old.fix != new.fix", "DIALECTS[member.fix].has_parties"])
def test_choosing_a_version_or_looking_it_up_is_no_branch(source):
    assert not branches(source)


def test_every_version_has_both_tables():
    assert list(DIALECTS) == list(TRANSPORTS) == list(get_args(Version))
    assert [each.transport for each in DIALECTS.values()] == list(TRANSPORTS.values())


def values_of(version, tag):
    return {value for each, value in dictionary.names(version) if each == str(tag) and value is not None}


@pytest.mark.parametrize("version", DIALECTS)
def test_a_table_has_only_values_of_its_dictionary(version):
    dialect = DIALECTS[version]
    codes = {**dialect.reject_codes, 297: dialect.quote_notice_statuses, 326: dialect.series_statuses}

    for tag, by_reason in codes.items():
        listed = values_of(version, 300 if tag == 368 else tag)  # FIX 4.4 gives 368 the values of 300, by reference
        assert set(map(str, by_reason.values())) <= listed, tag
    assert str(dialect.restatement_reason) in values_of(version, 378)
    for tag, enumeration in dialect.enumerations.items():
        assert enumeration.values == values_of(version, tag) - enumeration.nearest.keys(), tag
        assert {*enumeration.nearest.values(), enumeration.otherwise} - {None} <= enumeration.values, tag


@pytest.mark.parametrize("version", DIALECTS)
def test_a_table_has_the_messages_and_tags_of_its_dictionary(version):
    dialect, names = DIALECTS[version], dictionary.names(version)

    assert dialect.has_quote_status_report == (("35", "AI") in names)
    assert dialect.has_quote_request_reject == (("35", "AG") in names)
    assert dialect.has_security_list == (("35", "y") in names)
    assert dialect.has_session_status_reject == (("340", "6") in names)
    assert dialect.has_exec_trans_type == (("150", "F") not in names)
    assert dialect.has_copy_indicator == (("797", None) in names)
    assert dialect.has_parties == (("453", None) in names)
