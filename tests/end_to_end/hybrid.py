"""The venue that the tests of the Hybrid mechanisms share."""


def call(root):
    return f"{root}270115C00050000"


def put(root):
    return f"{root}270115P00050000"


_SETTINGS = {
    "NSC": {"n_second": 1},
    "CAP": {"n_second": 1, "n_second_size_cap": True},
    "QRM": {},
    "FLR": {"auto_ex_max": 50, "auto_ex_origins": ["C", "B", "M"], "book_origins": ["C", "F", "B", "M"]}
    | {"manual_queue": {"F": "bart"}},
    "AUT": {"auto_ex_max": 5, "auto_floor": 2},
    "WID": {"reject_wide_quotes": True},
    "IDX": {"kind": "index"},
}
CLASSES = [{"root": root, "series": [call(root), put(root)]} | each for root, each in _SETTINGS.items()]


def _maker(index_role):
    return {"role": "market-maker", "appointments": dict.fromkeys(["XYZ", *_SETTINGS], "mm") | {"IDX": index_role}}


_TRADERS = {
    "MM1": _maker("lmm") | {"qrm": {"QRM": {"contracts": 100, "seconds": 5}}},
    "MM2": _maker("lmm"),
    "MM3": _maker("mm"),
    "ANN": {},
    "BOB": {},
    "CAT": {"manual_queue": "booth"},
    "BROKER": {"role": "floor", "origin": "B"},
}
SESSIONS = {name: each | {"cancel_on_disconnect": True} for name, each in _TRADERS.items()} | {
    "COPY42": {"role": "drop-copy", "fix": "4.2", "covers": ["ANN"]},
    "COPY44": {"role": "drop-copy", "fix": "4.4", "covers": ["ANN"]},
}
