"""The ways to say one thing that the rules of engagement allow, chosen by a seeded `Random`."""

from decimal import Decimal

ORIGINS = {
    "C": [{47: "C"}, {47: "A"}, {47: "I"}, {204: "0"}, {528: "A"}, {528: "I"}, {}],
    "F": [{47: "F"}, {47: "P"}, {204: "1"}, {528: "P"}, {528: "G"}, {47: "F", 528: "P"}],
    "B": [{47: "B"}, {528: "W"}],
    "M": [{47: "M"}, {529: "5"}, {528: "P", 529: "5"}],
    "N": [{47: "N"}, {529: "4"}],
}
HARMLESS = {1: "ACCOUNT 7", 77: "O", 58: "sent by the desk", 100: "W", 15: "USD", 9001: "ours"}
LEG_TAGS = {55: 600, 48: 602, 22: 603, 461: 608, 541: 611, 202: 612}


def series(random, symbol, has_parts=True):
    root, day, right, strike = symbol[:-15], f"20{symbol[-15:-9]}", symbol[-9], Decimal(symbol[-8:]) / 1000
    forms = [
        {55: symbol},
        {55: f"{root:6}{symbol[-15:]}"},
        {55: root, 48: symbol, 22: "8"},
        {55: root, 461: f"O{right}XXXX", 541: day, 202: f"{strike:.2f}"},
    ]
    if has_parts:
        put_or_call = {201: int(right == "C"), 202: strike}
        forms += [
            {55: root, 167: "OPT", 200: day[:6], 205: day[6:]} | put_or_call,
            {55: root, 200: day[:6]} | put_or_call,
            {55: "[N/A]", 48: symbol, 22: "8"},
        ]
    return random.choice(forms)


def leg(random, symbol):
    return {LEG_TAGS[tag]: value for tag, value in series(random, symbol, has_parts=False).items()}


def numbers(random, tags):
    """1.20 may be 1.2 or 1.2000, and 10 may be 10.0."""
    for tag in sorted(tags.keys() & {38, 44, 99, 132, 133, 270, 31}):
        number = Decimal(tags[tag])
        tags[tag] = random.choice([str(number), f"{number.normalize():f}", f"{number:.4f}"])
    return tags


def extras(random):
    return dict(random.sample(sorted(HARMLESS.items()), random.randrange(4)))


def split(random, items):
    """Shuffled, and cut into runs."""
    runs = []
    for item in random.sample(items, len(items)):
        if not runs or random.random() < 0.4:
            runs.append([])
        runs[-1].append(item)
    return runs
