"""The fast parser is only a faster way to the answer of the entry-by-entry path."""

from hypothesis import example, given, settings
from hypothesis import strategies as st

from gateway.dialect import mass_quote
from gateway.dialect.fast_parser import parse_entries
from matching import Engine
from matching.reasons import Refusal

PRICES, SIZES = ["0", "1", "1.05", "1.200"], ["0", "10", "25.0"]
GOOD = {
    "299": ["a", "b", "é"],
    "132": PRICES,
    "133": PRICES,
    "134": SIZES,
    "135": SIZES,
    "55": ["XYZ270115C00050000", "XYZ   270115C00050000"],
    "201": ["1"],
    "202": ["50", "50.000"],
    "541": ["20270115"],
    "336": ["DAY"],
    "60": ["20270104-14:30:00"],
    "207": ["W"],
    "62": ["20270104-14:30:00", "20270104-14:30:02.500"],
    "15": ["USD"],
    "48": ["XYZ270115C00050000"],
    "22": ["8"],
    "9999": ["x"],
}
BAD = ["", ".5", "1.", "1.2.3", "007", "9" * 20, "abc", "-5", "1.001", "0", "XYZ", "\ufffd", "x" * 129, "299=a"]
NAMES = [
    ["55"],
    ["55", "336", "62", "15"],
    ["48", "22", "60", "207"],
    ["55", "201", "202", "541"],
    ["201", "202", "541"],
]
SYMBOL_TWICE = (
    "35=i|117=q|296=1|302=1|295=2|299=a|55=XYZ270115C00050000|201=1|132=1|133=2|134=10|135=10|"
    "299=b|55=XYZ270115C00050000|55=XYZ270115P00050000|132=1|133=2|134=10|135=10|10=000|"
)


@st.composite
def sets(draw, most_faults):
    """A set's fields, alike in every entry but for a few faults."""
    tags = [
        "299",
        *draw(st.permutations(["132", "133", "134", "135", *draw(st.sampled_from(NAMES[: 4 + most_faults]))])),
    ]
    if most_faults and draw(st.integers(0, 9)) == 9:
        tags = draw(st.permutations(tags))
    cells = [(tag, draw(st.sampled_from(GOOD[tag]))) for _ in range(draw(st.integers(1, 4))) for tag in tags]
    for _ in range(draw(st.integers(0, most_faults))):
        here, there = (draw(st.integers(0, len(cells) - 1)) for _ in range(2))
        match draw(st.sampled_from(["value", "tag", "swap", "copy", "drop"])):
            case "value":
                cells[here] = cells[here][0], draw(st.sampled_from(BAD))
            case "tag":
                cells[here] = draw(st.sampled_from(list(GOOD))), cells[here][1]
            case "swap":
                cells[here], cells[there] = cells[there], cells[here]
            case "copy":
                cells[here] = cells[there]
            case "drop":
                del cells[here]
    count = sum(tag == "299" for tag, _ in cells)
    body = "".join(f"{tag}={value}|" for tag, value in cells)
    limit = draw(st.sampled_from(["", "367=20270104-14:30:01|"]))
    return f"35=i|117=q|293=10|296=1|302=1|311=XYZ|{limit}295={count}|{body}10=000|".replace("|", "\x01")


def entries(text, version):
    try:
        return [entry for each in mass_quote.read_sets(text, version, Engine(), 0) for entry in each.entries]
    except Refusal as refusal:
        return refusal.reason


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(sets(most_faults=2), st.sampled_from(["4.2", "4.4"]))
@example(SYMBOL_TWICE.replace("|", "\x01"), "4.2")
def test_both_paths_agree(text, version):
    assert parse_entries(text, version) in (None, entries(text, version))


@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(sets(most_faults=0))
def test_a_well_formed_set_takes_the_fast_parser(text):
    assert parse_entries(text, "4.2") == entries(text, "4.2")


def test_a_series_is_read_rightly_whatever_followed_the_entry_before_last_time():
    call, put, sides = "55=XYZ270115C00050000|", "55=XYZ270115P00050000|", "132=1|133=2|134=10|135=10|"
    parts = "55=XYZ|201=1|202=5|541=20270115|"
    seconds = [put + sides, put + sides, f"{put}201=0|{sides}", put + sides, f"{put}{sides}202=50|", call + sides]
    seconds += [parts + sides, parts.replace("=5|", "=50|") + sides, *[f"{put}132=3|201=0|133=4|134=1|135=1|"] * 2]
    for second in seconds:
        text = f"35=i|117=q|296=1|302=1|295=2|299=a|{call}{sides}299=b|{second}10=000|".replace("|", "\x01")

        assert parse_entries(text, "4.2") == entries(text, "4.2")
