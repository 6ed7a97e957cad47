import codecs
import gzip

import pytest

from gateway.support import textfile
from gateway.support.errors import UserError
from gateway.support.textfile import read_text

TEXT = "name = 'Société'\nprice = '€1'\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "file.txt"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_way_of_saving_gives_the_same_text(path, encoding, line_end):
    path.write_bytes(TEXT.replace("\n", line_end).encode(encoding))

    assert read_text(path) == TEXT


@pytest.mark.parametrize("encoding", ["cp1251", "shift_jis", "gbk"])
def test_other_code_pages_keep_their_ascii(path, encoding):
    path.write_bytes("# Цена\nbid,1.15\n".encode(encoding))

    assert read_text(path).split("\n")[1:] == ["bid,1.15", ""]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\x00", "Excel workbook"),
        (gzip.compress(b"a,b", mtime=0), "gzip"),
        (b"symbol,bid\nXYZ\0,1\n", "line 2: there is a NUL byte"),
        (codecs.BOM_UTF16_LE + b"a\0b", "damaged at byte 4"),
    ],
)
def test_what_is_not_text_is_named(path, data, cause):
    path.write_bytes(data)

    with pytest.raises(UserError, match=f"file.txt.*{cause}"):
        read_text(path)


def test_a_missing_file_and_a_directory_are_named(path):
    with pytest.raises(UserError, match=r"file\.txt: there is no such file"):
        read_text(path)
    with pytest.raises(UserError, match="this is a directory"):
        read_text(path.parent)


def test_a_file_over_the_limit_is_refused(path, monkeypatch):
    monkeypatch.setattr(textfile, "MAX_FILE_BYTES", 2**20)
    path.write_bytes(b"a" * (2**20 + 1))

    with pytest.raises(UserError, match="over 1 MiB"):
        read_text(path)
