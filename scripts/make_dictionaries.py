"""Writes fix_spec/FIX42.xml and FIX44.xml: QuickFIX's stock dictionaries, widened by the tables below.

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
    Element("field", number="2964", name="SelfMatchPreventionInstruction", type="INT"),
]

# Places are ElementTree paths.
LOGON = "messages/message[@msgtype='A']"
ORDER = "messages/message[@msgtype='D']"
REPLACE = "messages/message[@msgtype='G']"
MULTILEG = "messages/message[@msgtype='AB']"
MASS_QUOTE = "messages/message[@msgtype='i']"
QUOTE = "messages/message[@msgtype='S']"
QUOTE_CANCEL = "messages/message[@msgtype='Z']"
SNAPSHOT_ENTRY = "messages/message[@msgtype='W']/group[@name='NoMDEntries']"
INSTRUMENT = "components/component[@name='Instrument']"
WHEREVER_A_STRIKE_IS = "messages//field[@name='StrikePrice']/.."
QUOTE_SET = ".//group[@name='NoQuoteSets']/field[@name='QuoteSetValidUntilTime']/.."

# Each version borrows the other's way to name a series and an origin, with the other's definition.
ADDED = {
    "FIX42.xml": {
        "Username": [LOGON],  # 553
        "Password": [LOGON],  # 554
        "CFICode": [WHEREVER_A_STRIKE_IS],  # 461
        "MaturityDate": [WHEREVER_A_STRIKE_IS],  # 541
        "OrderCapacity": [ORDER, REPLACE],  # 528
        "OrderRestrictions": [ORDER, REPLACE],  # 529
        "MDEntryID": [SNAPSHOT_ENTRY],  # 278, which an away market may refer to in an X
        "QuoteType": [MASS_QUOTE, QUOTE],  # 537
        "PreferredMarketMaker": [ORDER, REPLACE],  # 5941
        "SelfMatchPreventionID": [ORDER, REPLACE, QUOTE, MASS_QUOTE],  # 2362
        "SelfMatchPreventionInstruction": [ORDER, REPLACE, QUOTE, MASS_QUOTE],  # 2964
    },
    "FIX44.xml": {
        "MaturityDay": [INSTRUMENT],  # 205
        "Rule80A": [ORDER, REPLACE, MULTILEG],  # 47
        "CustomerOrFirm": [ORDER, REPLACE, MULTILEG],  # 204
        "PreferredMarketMaker": [ORDER, REPLACE],  # 5941
        "SelfMatchPreventionID": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2362
        "SelfMatchPreventionInstruction": [ORDER, REPLACE, MULTILEG, QUOTE, MASS_QUOTE],  # 2964
    },
}

# These tell the exchange nothing that it needs. Stock 4.4 already lets 295 and 311 be left out.
MADE_OPTIONAL = {
    "FIX42.xml": {
        "NoQuoteEntries": QUOTE_CANCEL,  # 295
        "UnderlyingSymbol": QUOTE_SET,  # 311
        "TotQuoteEntries": QUOTE_SET,  # 304
    },
    "FIX44.xml": {
        "TotNoQuoteEntries": QUOTE_SET,  # 304
    },
}

# An away market may name a bust or a correction as 4.4 does.
ADDED_VALUES = {"FIX42.xml": {"ExecType": ["G", "H"]}, "FIX44.xml": {}}


def find(root: Element, path: str) -> list[Element]:
    if found := root.findall(path):
        return found
    raise LookupError(f"the stock dictionary has nothing at {path}")


def widen(name: str, definitions: dict[str, Element]) -> Element:
    root = ElementTree.parse(STOCK / name).getroot()
    [fields] = find(root, "fields")
    for field, places in ADDED[name].items():
        if fields.find(f"field[@name='{field}']") is None:
            fields.append(deepcopy(definitions[field]))
        for place in places:
            for parent in find(root, place):
                parent.append(Element("field", name=field, required="N"))
    for field, place in MADE_OPTIONAL[name].items():
        for member in find(root, f"{place}/*[@name='{field}']"):
            member.set("required", "N")
    for field, values in ADDED_VALUES[name].items():
        [definition] = find(fields, f"field[@name='{field}']")
        definition.extend(deepcopy(find(definitions[field], f"value[@enum='{value}']")[0]) for value in values)
    # QuickFIX trusts the length that precedes a DATA field, and reads past the message if it lies.
    for definition in find(fields, "field[@type='DATA']"):
        definition.set("type", "STRING")
    return root


def main(directory: Path) -> None:
    stock_fields = [field for name in ADDED for field in ElementTree.parse(STOCK / name).findall("fields/*")]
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
