"""A made-up option chain, with prices from Black's formula and a skew."""

from datetime import date, timedelta
from math import log, sqrt
from pathlib import Path
from statistics import NormalDist
from typing import Final

QUOTED: Final = date(2024, 3, 4)


def write_chain(path: Path, root: str, underlying: float, expiries: int, strikes: int, step: float = 1) -> None:
    """Weekly expiries from four days after QUOTED, each with a call and a put at strikes `step` dollars apart."""
    lines, normal = ["symbol,quote date,bid,ask"], NormalDist().cdf
    for days in range(4, 4 + 7 * expiries, 7):
        for at in range(strikes):
            strike = (round(underlying / step) + at - strikes // 2) * step
            deviation = (0.2 - 0.15 * log(strike / underlying)) * sqrt(days / 365)
            d1 = log(underlying / strike) / deviation + deviation / 2
            call = underlying * normal(d1) - strike * normal(d1 - deviation)
            for right, value in (("C", call), ("P", call - underlying + strike)):
                symbol = f"{root}{QUOTED + timedelta(days):%y%m%d}{right}{round(strike * 1000):08d}"
                lines.append(f"{symbol},{QUOTED},{max(value * 0.99 - 0.02, 0):.2f},{value * 1.01 + 0.02:.2f}")
    path.write_text("\n".join(lines) + "\n")
