import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
import quickfix
import simplefix

PROJECT = Path(__file__).parent.parent
OURS = PROJECT / "fix_spec"
STOCK = Path(sys.prefix, "share", "quickfix")
FILES = {"4.2": "FIX42.xml", "4.4": "FIX44.xml"}

needs_stock = pytest.mark.skipif(not STOCK.is_dir(), reason="the prebuilt QuickFIX has no dictionaries")

ORDER = "11=A|21=1|55=XYZ|54=1|60=20270104-15:00:00|38=1|40=1"
QUOTE = "299=E|55=XYZ|201=1|202=50"


def validate(directory, version, body):
    message = simplefix.FixMessage()
    message.append_strings(f"8=FIX.{version}|49=A|56=B|34=1|52=20270104-15:00:00|{body}".split("|"))
    dictionary = quickfix.DataDictionary(str(directory / FILES[version]))
    parsed = quickfix.Message(message.encode().decode(), dictionary, True)
    dictionary.validate(parsed)
    return parsed


@needs_stock
def test_the_committed_files_are_what_the_script_writes(tmp_path):
    subprocess.run([sys.executable, PROJECT / "scripts/make_dictionaries.py", tmp_path], check=True)

    for name in (path.name for path in OURS.glob("*.xml")):
        assert (OURS / name).read_text() == (tmp_path / name).read_text()


@pytest.mark.parametrize(
    ("version", "body"),
    [
        ("4.2", "35=A|98=0|108=30|553=ann|554=secret"),
        ("4.2", f"35=D|{ORDER}|202=50|461=OC|541=20270115|528=P|529=5|5941=MM1"),
        ("4.2", f"35=G|41=B|{ORDER}|202=50|461=OC|541=20270115|528=P|529=5|5941=MM1"),
        ("4.2", "35=Z|117=Q|298=4"),
        ("4.2", f"35=i|117=Q|296=1|302=S|295=1|{QUOTE}|461=OC|541=20270115"),
        ("4.4", f"35=D|{ORDER}|200=202701|205=15|201=1|47=C|204=0|5941=MM1"),
        ("4.4", f"35=G|41=B|{ORDER}|205=15|47=C|204=0|5941=MM1"),
        ("4.4", f"35=AB|{ORDER}|555=1|600=XYZ|47=C|204=0"),
        ("4.4", f"35=i|117=Q|296=1|302=S|295=1|{QUOTE}|200=202701|205=15"),
    ],
)
@needs_stock
def test_ours_accept_what_the_stock_dictionaries_refuse(version, body):
    validate(OURS, version, body)

    with pytest.raises((quickfix.FIXException, RuntimeError)):
        validate(STOCK, version, body)


@pytest.mark.parametrize(("version", "added"), [("4.2", "461=OC|541=20270115"), ("4.4", "205=15")])
def test_an_added_tag_does_not_end_a_group(version, added):
    body = f"35=i|117=Q|296=1|302=S|295=2|{QUOTE}|{added}|{QUOTE}|{added}"
    quote_set = quickfix.Group(296, 302)

    validate(OURS, version, body).getGroup(1, quote_set)

    assert quote_set.groupCount(295) == 2


@pytest.mark.parametrize("name", FILES.values())
def test_no_field_is_data_and_the_session_tests_unknown_tags_stay_unknown(name):
    fields = ElementTree.parse(OURS / name).findall("fields/field")
    numbers = [field.get("number") for field in fields]

    assert "DATA" not in {field.get("type") for field in fields}
    assert not {"999", "5000"} & set(numbers)
    assert len(numbers) == len(set(numbers))
