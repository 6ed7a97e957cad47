import random
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from gateway.fix.data_fields import LENGTH_TAGS, FalseLengthError
from gateway.fix.framing import Framer, checksum_holds, clean
from gateway.fix.tagvalue import pairs
from tests.gateway.fix.test_framing import message

PIECES = [b"\x01", b"\x0110=000\x01", b"\x0134=9\x01", b"\x01554=x\x01", b"8=FIX.4.2\x019=5\x01", b"\x01354=3\x01355="]
PIECES += [b"\x019999=x", b"\xff", b"\x82\xa0", "é".encode(), b"\0", b"=", b"text"]


def stock_pairs():
    """Each data tag of the stock dictionaries, and the tag that is named as its length."""
    found = {}
    for name in ("FIX42.xml", "FIX44.xml", "FIXT11.xml", "FIX50SP2.xml"):
        fields = ElementTree.parse(Path(sys.prefix, "share", "quickfix", name)).findall("fields/field")
        tags = {field.get("name"): int(field.get("number")) for field in fields}
        for data in (field.get("name") for field in fields if field.get("type") in ("DATA", "XMLDATA")):
            if tags[data] < 5000:  # any other is dropped as a custom tag
                found[tags[data]] = tags.get(f"{data}Len") or tags[f"{data}Length"]
    return found


def cleaned(kind, *fields):
    return pairs(clean(message(kind, *fields).decode("latin-1")))[3:-1]


def test_every_data_field_of_every_version_is_known():
    assert stock_pairs() == LENGTH_TAGS


def test_no_content_changes_the_fields_around_it():
    chance, known = random.Random(1), list(stock_pairs().items())
    for _ in range(1000):
        sent = []
        for data_tag, length_tag in chance.choices(known, k=chance.randint(1, 3)):
            content = b"".join(chance.choices(PIECES, k=chance.randint(1, 4)))
            sent += [(length_tag, len(content)), (data_tag, content), (11, "id")][: chance.randint(2, 3)]

        text = clean(message("D", *sent).decode("latin-1"))

        for (tag, value), (seen_tag, seen) in zip(sent, pairs(text)[3:-1], strict=True):
            assert int(seen_tag) == tag
            assert len(seen.encode()) == len(value) if isinstance(value, bytes) else seen == str(value)
        assert checksum_holds(raw := text.encode().decode("latin-1"))
        assert clean(raw) == text


@pytest.mark.parametrize(
    "length", [0, 2, 4, 10, 15, 16, 2**31, "9" * 5000, -1, "x", "3.0", "²"], ids=lambda each: str(each)[:12]
)
def test_a_false_length_is_garbled(length):
    with pytest.raises(FalseLengthError, match=r"tag 355 .* tag 354"):
        cleaned("D", (354, length), (355, "abc"), (59, 0))


def test_a_length_need_not_come_just_before_its_data():
    assert cleaned("D", (354, "03"), (58, "t"), (355, "a\x01b")) == [("354", "03"), ("58", "t"), ("355", "a^b")]
    assert cleaned("D", (355, "abc")) == [("355", "abc")]
    assert cleaned("D", (355, "abc"), (354, 3)) == [("355", "abc"), ("354", "3")]
    with pytest.raises(FalseLengthError):
        cleaned("D", (355, "x\x0159=3"), (354, 6))


@pytest.mark.parametrize("tag", [1, 11, 41, 58, 112, 117, 262, 299, 1554])
@pytest.mark.parametrize("value", ["ID925=abc", "1554=x", "A96=b"])
def test_masking_leaves_other_fields_alone(tag, value):
    assert cleaned("D", (tag, value), (554, "secret")) == [(str(tag), value), ("554", "*")]


def test_all_of_a_password_in_data_is_masked():
    assert cleaned("BE", (95, 5), (96, "ab\x01cd")) == [("95", "5"), ("96", "*****")]
    assert cleaned("D", (212, 8), (213, "a\x01554=pw")) == [("212", "8"), ("213", "a^554=**")]


def test_damaged_frames_come_out_sound_or_garbled():
    chance, outcomes = random.Random(2), set()
    inner = message("D", (90, 2), (91, "\x01a"), (11, "a"), (354, 6), (355, "x\x0159=3"), (93, 1), (89, "s"))[15:-7]
    for _ in range(3000):
        data = bytearray(inner)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([0, 1, 5])] = chance.choice([*PIECES, b"1", b"-", chance.randbytes(2)])
        data = b"8=FIX.4.2\x019=%d\x01%s" % (len(data), data)
        is_right = chance.random() < 0.8
        data += b"10=%03d\x01" % ((sum(data) + (not is_right)) % 256)
        for raw in Framer(1000, lambda _: None).split(data):
            try:
                text = clean(raw).encode()
            except FalseLengthError:
                outcomes.add("garbled")
                continue
            outcomes.add("sound")
            assert list(Framer(1000, pytest.fail).split(text)) == [text.decode("latin-1")]
            assert checksum_holds(text.decode("latin-1")) == is_right
    assert outcomes == {"sound", "garbled"}
