"""Writes fix_spec/*.xml: QuickFIX's stock dictionaries, widened by the tables below. FIX50SP2.xml is also cut down.

Usage: .venv/bin/python scripts/make_dictionaries.py [DIRECTORY]
"""

import sys
from copy import deepcopy
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

PROJECT = Path(__file__).resolve().parent.parent
STOCK = Path(sys.prefix, "share", "quickfix")

OUR_FIELDS = [
    Element("field", number="5941", name="PreferredMarketMaker", type="STRING"),
    # From later versions of FIX
    Element("field", number="2362", name="SelfMatchPreventionID", type="STRING"),
    Element("field", number="1358", name="LegPutOrCall", type="INT"),
    Element("field", number="1410", name="DefaultVerIndicator", type="BOOLEAN"),
    Element("field", number="2964", name="SelfMatchPreventionInstruction", type="INT"),
]

# Places are ElementTree paths.
LOGON = "messages/message[@msgtype='A']"
ORDER = "messages/message[@msgtype='D']"
REPLACE = "messages/message[@msgtype='G']"
MULTILEG = "messages/message[@msgtype='AB']"
MASS_QUOTE = "messages/message[@msgtype='i']"
QUOTE = "messages/message[@msgtype='S']"
CANCEL = "messages/message[@msgtype='F']"
STATUS = "messages/message[@msgtype='H']"
QUOTE_CANCEL = "messages/message[@msgtype='Z']"
SNAPSHOT_ENTRY = "messages/message[@msgtype='W']/group[@name='NoMDEntries']"
INSTRUMENT = "components/component[@name='Instrument']"
WHEREVER_A_STRIKE_IS = "messages//field[@name='StrikePrice']/.."
QUOTE_SET = ".//group[@name='NoQuoteSets']/field[@name='QuoteSetValidUntilTime']/.."

# Each version borrows the other's way to name a series and an origin, with the other's definition.
ADDED_TO_44_AND_LATER = {
    "MaturityDay": [INSTRUMENT],  # 205
    "Rule80A": [ORDER, REPLACE, MULTILEG],  # 47
    "CustomerOrFirm": [ORDER, REPLACE, MULTILEG],  # 204
    "PreferredMarketMaker": [ORDER, REPLACE],  # 5941
    "SelfMatchPreventionID": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2362
    "SelfMatchPreventionInstruction": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2964
}
ADDED = {
    "FIX42.xml": {
        "Username": [LOGON],  # 553
        "Password": [LOGON],  # 554
        "CFICode": [WHEREVER_A_STRIKE_IS],  # 461
        "MaturityDate": [WHEREVER_A_STRIKE_IS],  # 541
        "OrderCapacity": [ORDER, REPLACE, MULTILEG],  # 528
        "OrderRestrictions": [ORDER, REPLACE, MULTILEG],  # 529
        "MDEntryID": [SNAPSHOT_ENTRY],  # 278, which an away market may refer to in an X
        "LegPutOrCall": [f"{MULTILEG}/group[@name='NoLegs']"],  # 1358
        "QuoteType": [MASS_QUOTE, QUOTE],  # 537
        "PreferredMarketMaker": [ORDER, REPLACE],  # 5941
        "SelfMatchPreventionID": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2362
        "SelfMatchPreventionInstruction": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2964
    },
    "FIX44.xml": ADDED_TO_44_AND_LATER,
    "FIXT11.xml": {},
    "FIX50SP2.xml": ADDED_TO_44_AND_LATER,
}

# These tell the exchange nothing that it needs. Stock 4.4 already lets 295 and 311 be left out.
MADE_OPTIONAL = {
    "FIX42.xml": {
        "NoQuoteEntries": QUOTE_CANCEL,  # 295
        "UnderlyingSymbol": QUOTE_SET,  # 311
        "TotQuoteEntries": QUOTE_SET,  # 304
        "HandlInst": MULTILEG,  # 21
        "Symbol": MULTILEG,  # 55
    },
    "FIX44.xml": {
        "TotNoQuoteEntries": QUOTE_SET,  # 304
    },
    "FIX50SP2.xml": {
        "TotNoQuoteEntries": QUOTE_SET,  # 304
    },
}

# FIX 5.0 requires these on conditions that always hold here, or the stock dictionary has lost the flag.
MADE_REQUIRED = {
    "FIX50SP2.xml": {
        "OrigClOrdID": [CANCEL, REPLACE],  # 41
        "ClOrdID": [STATUS],  # 11
        "NoQuoteSets": ["components/component[@name='QuotSetGrp']"],  # 296
        "NoQuoteEntries": ["components/component[@name='QuotEntryGrp']"],  # 295
        "NoLegs": ["components/component[@name='LegOrdGrp']"],  # 555
        "NoMDEntryTypes": ["components/component[@name='MDReqGrp']"],  # 267
        "NoRelatedSym": ["components/component[@name='InstrmtMDReqGrp']", "components/component[@name='QuotReqGrp']"],
    },
}

# Any value is taken in these, as in FIX 4.4. In FIX 5.0 each market may add its own to the listed ones.
OPENED = {"FIX50SP2.xml": ["SymbolSfx", "TradingSessionID", "TradingSessionSubID"]}

# The stock file takes seconds to load. Ours keeps the fields of the messages that we read or write, and only the
# names of the others. It has no tags from 5000 up, which describe swaps, and are dropped from every message anyway.
CUT_DOWN_TO = {"FIX50SP2.xml": "8 9 B D F G H Q R S V W X Y Z a b c d e f g h i j q r x y AB AF AG AI"}
FIRST_CUSTOM_TAG = 5000

# An away market may name a bust or a correction as 4.4 does, and a multi-leg order has 4.4's values.
ADDED_VALUES = {"FIX42.xml": {"ExecType": ["G", "H"], "MsgType": ["AB"], "Side": ["B", "C"], "SecurityType": ["MLEG"]}}


def find(root: Element, path: str) -> list[Element]:
    if found := root.findall(path):
        return found
    raise LookupError(f"the stock dictionary has nothing at {path}")


def cut_down(root: Element, kinds: list[str]) -> None:
    [fields], [components] = find(root, "fields"), find(root, "components")
    tags = {field.attrib["name"]: int(field.attrib["number"]) for field in fields}
    by_name = {component.attrib["name"]: component for component in components}
    used: set[tuple[bool, str]] = set()  # whether it is a component, and its name

    def is_kept(member: Element) -> bool:
        name, is_component = member.attrib["name"], member.tag == "component"
        if not is_component and tags[name] >= FIRST_CUSTOM_TAG:
            return False
        inside = by_name[name] if is_component else member
        inside[:] = filter(is_kept, inside)
        if member.tag != "field" and not len(inside):
            return False
        used.add((is_component, name))
        return True

    for message in find(root, "messages/message"):
        message[:] = filter(is_kept, message) if message.attrib["msgtype"] in kinds else []
    components[:] = [each for each in components if (True, each.attrib["name"]) in used]
    fields[:] = [each for each in fields if (False, each.attrib["name"]) in used]


def add_multi_leg(root: Element) -> None:
    """Options venues take NewOrderMultileg on FIX 4.2. Ours is that version's order with FIX 4.4's legs."""
    later = ElementTree.parse(STOCK / "FIX44.xml").getroot()

    def without_components(parent: Element) -> list[Element]:
        members = []
        for each in parent:
            if each.tag == "component":
                members += without_components(find(later, f"components/component[@name='{each.get('name')}']")[0])
            else:
                members.append(Element(each.tag, each.attrib))
                members[-1].extend(without_components(each))
        return members

    message = deepcopy(find(root, ORDER)[0])
    message.attrib |= {"name": "NewOrderMultileg", "msgtype": "AB"}
    message.extend(each for each in without_components(find(later, MULTILEG)[0]) if each.get("name") == "NoLegs")
    find(root, "messages")[0].append(message)


def add_message_types(root: Element) -> None:
    """A FIXT Logon may list the messages that its sender knows. The stock dictionary has left that group empty."""
    group = Element("group", name="NoMsgTypes", required="N")
    names = ("RefMsgType", "MsgDirection", "RefApplVerID", "RefApplExtID", "RefCstmApplVerID", "DefaultVerIndicator")
    group.extend(Element("field", name=name, required="N") for name in names)
    find(root, "components/component[@name='MsgTypeGrp']")[0].append(group)


BUILDERS = {"FIX42.xml": add_multi_leg, "FIXT11.xml": add_message_types}


def widen(name: str, definitions: dict[str, Element]) -> Element:
    root = ElementTree.parse(STOCK / name).getroot()
    if name in CUT_DOWN_TO:
        cut_down(root, CUT_DOWN_TO[name].split())
    if name in BUILDERS:
        BUILDERS[name](root)
    [fields] = find(root, "fields")
    for field, places in ADDED[name].items():
        for place in places:
            for parent in find(root, place):
                if parent.find(f"field[@name='{field}']") is None:
                    parent.append(Element("field", name=field, required="N"))
    defined = {field.attrib["name"] for field in fields}
    placed = [each.attrib["name"] for each in root.iter() if each.tag in ("field", "group")]
    fields.extend(deepcopy(definitions[field]) for field in dict.fromkeys(placed) if field not in defined)
    for field, places in MADE_REQUIRED.get(name, {}).items():
        for place in places:
            find(root, f"{place}/*[@name='{field}']")[0].set("required", "Y")
    for field in OPENED.get(name, []):
        find(fields, f"field[@name='{field}']")[0][:] = []
    for field, place in MADE_OPTIONAL.get(name, {}).items():
        for member in find(root, f"{place}/*[@name='{field}']"):
            member.set("required", "N")
    for field, values in ADDED_VALUES.get(name, {}).items():
        [definition] = find(fields, f"field[@name='{field}']")
        definition.extend(deepcopy(find(definitions[field], f"value[@enum='{value}']")[0]) for value in values)
    # QuickFIX trusts the length that precedes a DATA field, and reads past the message if it lies.
    for definition in fields:
        if definition.attrib["type"] in ("DATA", "XMLDATA"):
            definition.set("type", "STRING")
    return root


def main(directory: Path) -> None:
    stock_fields = [
        field for name in ("FIX42.xml", "FIX44.xml") for field in ElementTree.parse(STOCK / name).findall("fields/*")
    ]
    definitions = {field.attrib["name"]: field for field in stock_fields + OUR_FIELDS}
    notice = (PROJECT / "NOTICE").read_text(encoding="utf-8")
    for name in ADDED:
        root = widen(name, definitions)
        ElementTree.indent(root, space=" ")
        comment = f"Written by scripts/make_dictionaries.py, which lists the changes.\n\n{notice}"
        text = f"<!--\n{comment}-->\n{ElementTree.tostring(root, encoding='unicode')}\n"
        (directory / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else PROJECT / "fix_spec")
