"""Reads a user's text file, however their editor or spreadsheet saved it."""

import codecs
from pathlib import Path

from gateway.support.errors import UserError

MAX_FILE_BYTES = 256 * 2**20

_MARKS = (  # UTF-32 first: its little-endian mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = (
    (b"PK\x03\x04", "a zip archive or an Excel workbook", "Unpack it, or save it as CSV or plain text"),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word document", "Save it as CSV or plain text"),
    (b"\x1f\x8b", "compressed with gzip", "Unpack it first"),
    (b"%PDF-", "a PDF document", "Give a plain text file"),
)


def read_text(path: Path) -> str:
    """The file's text, without a byte-order mark, and with every line end a newline."""
    data = _read_bytes(path)
    for start, kind, cure in _NOT_TEXT:
        if data.startswith(start):
            raise UserError(f"{path}: this is {kind}, not text. {cure}.")
    text = _decode(path, data)
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise UserError(
            f"{path}, line {line}: there is a NUL byte, so this is a binary or damaged file. "
            "Save it as plain text in UTF-8."
        )
    text = text.lstrip("\ufeff").removesuffix("\x1a")  # DOS tools end a file with Ctrl-Z
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise UserError(f"{path}: there is no such file. Check the path.") from None
    except IsADirectoryError:
        raise UserError(f"{path}: this is a directory. Name a file in it.") from None
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}. Check the path and the file's permissions.") from None
    except ValueError:
        raise UserError(f"{str(path)!r}: no file can have this name. Check the path.") from None
    if len(data) > MAX_FILE_BYTES:
        raise UserError(f"{path}: the file is over {MAX_FILE_BYTES >> 20} MiB. Cut it to what you need.")
    return data


def _decode(path: Path, data: bytes) -> str:
    if encoding := _wide_encoding(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            raise UserError(
                f"{path}: the file starts as {encoding.upper()} text, but is damaged at byte {error.start}. "
                "Save it again as plain text in UTF-8."
            ) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # The file's code page is unknown, but all agree on ASCII, in which symbols, keys and numbers are written.
        return data.decode("cp1252", errors="replace")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a byte-order mark, UTF-16 is recognised by the zero byte in each ASCII character.
    head = data[:4096]
    even_zeros, odd_zeros = head[0::2].count(0), head[1::2].count(0)
    if abs(odd_zeros - even_zeros) > len(head) // 4:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return None
