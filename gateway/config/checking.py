"""Checks a [[session]] or [[class]] table that arrives while the venue runs. Each refusal names the key."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Final, TypeVar

from msgspec import Struct, msgpack
from msgspec.structs import replace

from gateway.config import loading
from gateway.config.reading import convert
from gateway.config.schema import ClassConfig, Config, SessionConfig
from gateway.support.errors import UserError
from matching import Code
from matching.reasons import Refusal

T = TypeVar("T", bound=Struct)

_WHERE: Final = Path("body")
_FOR_THE_FILE: Final = ("chain", "dictionary", "password_env")  # they would read the server's files or environment
_SETTINGS_BYTES: Final = 16_384  # of a table, not counting its series


def session_table(body: dict[str, Any], config: Config) -> SessionConfig:
    """`config` is the venue's as it stands."""
    table = _read(body, SessionConfig)
    if any(each.comp_id == table.comp_id for each in config.sessions):
        raise Refusal(Code.WRONG_STATE, "is a session already. Remove it first", "comp_id", table.comp_id)
    if twin := next((it.comp_id for it in config.sessions if it.comp_id.lower() == table.comp_id.lower()), None):
        why = f"differs from the session {twin} only in case, so their files could clash"
        raise Refusal(Code.WRONG_STATE, why, "comp_id", table.comp_id)
    with _naming_the_key(body, "password"):
        loading.check_exposure(_WHERE, replace(config, sessions=(table,)), "[exchange]", config.exchange.host)
    # The others may refer to firms that have since been removed, which is no fault of this table.
    others = [replace(each, covers=()) for each in config.sessions if not each.is_pattern]
    classes = tuple(ClassConfig(each.root) for each in config.classes)
    with _naming_the_key(body):
        loading.check_references(_WHERE, replace(config, classes=classes, sessions=(*others, table)))
        loading.check_tailoring(_WHERE, table)
    return table


def class_table(body: dict[str, Any], config: Config) -> ClassConfig:
    table = _read(body, ClassConfig)
    if table.unit not in (None, config.cluster.unit if config.cluster else None):
        raise Refusal(Code.BAD_VALUE, "is not this gateway's unit. Ask that unit's primary", "unit", table.unit)
    return replace(table, series=series_of(table.root, list(table.series)))


def series_of(root: str, texts: list[str]) -> tuple[str, ...]:
    """Compact OSI symbols, each once."""
    if not texts:
        raise Refusal(Code.BAD_VALUE, f'must list OSI symbols, such as ["{root}270115C00050000"]', "series")
    with _naming_the_key({}, "series"):
        return loading.with_all_series(_WHERE, ClassConfig(root, series=tuple(each[:80] for each in texts))).series


def _read(body: dict[str, Any], kind: type[T]) -> T:
    for key in _FOR_THE_FILE:
        if key in body and key in kind.__struct_fields__:
            raise Refusal(Code.BAD_VALUE, "is only for the config file: the API reads no file or variable", key)
    for key, value in body.items():
        try:
            size = len(msgpack.encode([key, value]))
        except (OverflowError, UnicodeError, RecursionError):
            raise Refusal(Code.BAD_VALUE, "is too large, or is not Unicode text", ascii(key)[1:-1][:80]) from None
        if size > _SETTINGS_BYTES and key != "series":
            raise Refusal(Code.BAD_VALUE, f"is over the limit of {_SETTINGS_BYTES} bytes", key[:80])
    with _naming_the_key([*body, *kind.__struct_fields__]):
        return convert(body, kind, str(_WHERE))


@contextmanager
def _naming_the_key(keys: Iterable[str], key: str = "") -> Iterator[None]:
    """Turn the error that a file would get into a refusal of `key`, or else of the first key that it mentions."""
    try:
        yield
    except UserError as error:
        said = re.sub(r"^body[,:] (\[\[\w+\]\] [^\s,:]+[,:] |\[exchange\]: )?", "", str(error))
        known = set(keys)
        field = key or next((word for word in re.findall(r"\w+", said) if word in known), "body")
        said = re.sub(rf"^\[?{re.escape(field)}\]?[:,] ", "", said)
        raise Refusal(Code.BAD_VALUE, f"is refused: {said}", field) from None
