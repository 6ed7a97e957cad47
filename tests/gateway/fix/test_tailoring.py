"""What a config is told of a bad dictionary, or of a tag that cannot be echoed."""

import pytest

from gateway.config.loading import load
from gateway.fix import layouts
from gateway.support.errors import UserError

GOOD = """<fix major="4" minor="2">
<messages><message name="Order" msgtype="D">
<field name="Desk" required="Y"/>
</message></messages>
<components></components>
<fields>
<field number="9001" name="Desk" type="STRING"/>
</fields></fix>"""
LOOP = '<component name="Loop"><component name="Loop"/></component>'
BOMB = '<component name="C0"><field name="Desk"/></component>' + "".join(
    f'<component name="C{n + 1}">' + f'<group name="Desk"><component name="C{n}"/></group>' * 9 + "</component>"
    for n in range(9)
)


def loaded(directory, keys, dictionary=GOOD):
    (directory / "ours.xml").write_text(dictionary)
    path = directory / "venue.toml"
    path.write_text(f'[[class]]\nroot = "XYZ"\nseries = ["XYZ270115C00050000"]\n[[session]]\ncomp_id = "ANN"\n{keys}')
    return load(path).sessions[0]


def changed(*pairs):
    text = GOOD
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        text = text.replace(old, new)
    return text


def using(name, components):
    reference = f'<component name="{name}"/>'
    return changed('<field name="Desk" required="Y"/>', reference, "<components>", f"<components>{components}")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (changed('name="Desk" req', 'name="Dusk" req'), "line 3, <field name='Dusk'>: no field has this name"),
        (changed('"Y"', '"yes"'), "line 3, <field name='Desk'>: required must be"),
        (changed("9001", "x"), "line 7, <field name='Desk'>: its number, 'x', is no tag"),
        (changed(' type="STRING"', ""), "line 7, <field name='Desk'>: it has no type"),
        (changed('"Y"/>', '"Y">'), "line 4, after <field name='Desk'>: this is not well-formed XML"),
        (changed("<field name", "<group name"), "line 3, <group name='Desk'>: a group needs at least one field"),
        (changed('minor="2"', 'minor="4"'), "line 1, <fix>: it is for FIX 4.4, and the session speaks FIX 4.2"),
        (using("None", ""), "line 3, <component name='None'>: no component has this name"),
        (using("Loop", LOOP), "line 5, <component name='Loop'>: it contains itself"),
        (using("C9", BOMB), "line 5, <component name='C4'>: with its components, it has over"),
        ('<!DOCTYPE fix [<!ENTITY a "b">]>' + GOOD, "line 1, <!DOCTYPE>"),
        ("<fix>" * 100, "line 1, <fix>: a dictionary has at most"),
        ("", "line 1: this is not well-formed XML"),
    ],
    ids=range(13),
)
def test_a_bad_dictionary_is_named_with_its_line_and_element(tmp_path, text, said):
    with pytest.raises(UserError) as error:
        loaded(tmp_path, 'dictionary = "ours.xml"', text)
    assert f"[[session]] ANN, dictionary: {tmp_path / 'ours.xml'}, {said}" in str(error.value)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ('dictionary = "none.xml"', "none.xml cannot be read"),
        ('dictionary = "."', "is not a file"),
        ("echo_tags = [9001, 39]", r"echo_tags: OrdStatus \(39\) is the exchange's to write"),
        ("echo_tags = [34]", r"MsgSeqNum \(34\) belongs to the header"),
        ("echo_tags = [355]", r"EncodedText \(355\) is a data field"),
        ("echo_tags = [554]", r"Password \(554\) is a credential"),
        ('fix = "4.4"\necho_tags = [448]', r"PartyID \(448\) is part of a repeating group"),
        ("fix = 4.4", 'Add quotes: "4.4"'),
    ],
)
def test_a_bad_key_is_refused_by_name(tmp_path, keys, said):
    with pytest.raises(UserError, match=said):
        loaded(tmp_path, keys)


def test_a_huge_dictionary_is_refused(tmp_path):
    with pytest.raises(UserError, match="is too large"):
        loaded(tmp_path, 'dictionary = "ours.xml"', GOOD + " " * layouts.MOST_BYTES)


def test_an_edit_takes_effect_only_when_the_config_is_read_again(tmp_path):
    session = loaded(tmp_path, 'dictionary = "ours.xml"')
    before = session.tailoring
    with pytest.raises(UserError):
        loaded(tmp_path, 'dictionary = "ours.xml"', "broken")
    assert session.tailoring == before
    assert loaded(tmp_path, 'dictionary = "ours.xml"', changed("Desk", "Trader")).tailoring != before
