"""Quotes replace each other, so a day of them must need no more memory than a minute."""

import gc
import tracemalloc

from gateway.config.loading import load
from gateway.config.setup import Setup
from gateway.core.venue import Venue
from gateway.journal.records import Configured, LoggedOn, Published, Received
from matching.prices import dollars
from tests.end_to_end.peers import STRIKES, entry
from tests.end_to_end.running import maker, toml

SERIES = STRIKES[:5]
ROUND = 2000  # mass quotes: a second's worth


def test_memory_levels_off_under_steady_quoting(tmp_path):
    sessions = [{"comp_id": "MM1"} | maker("dpm"), {"comp_id": "MM2"} | maker(), {"comp_id": "ANN"}]
    path = tmp_path / "venue.toml"
    path.write_text(f"class = {toml([{'root': 'XYZ', 'series': SERIES}])}\nsession = {toml(sessions)}\n")
    venue, start_ns = Venue(), 1_799_073_000 * 10**9
    venue.handle(Configured(start_ns, Setup.of(load(path))))
    for session in sessions:
        venue.handle(LoggedOn(start_ns, session["comp_id"]))

    def send(session, number, text):
        given = Received(
            start_ns + number * 10**9 // ROUND, session, number, f"8=FIX.4.2|{text}|10=000|".replace("|", "\x01")
        )
        return [body for _, body in venue.handle(given)]

    def bytes_after_round(first):
        for number in range(first, first + ROUND):
            bid, offer = dollars(50 + number % 7 * 5), dollars(100 + number % 11 * 5)
            entries = "|".join(entry(f"{number}-{at}", symbol, bid, offer) for at, symbol in enumerate(SERIES))
            answers = send(f"MM{number % 2 + 1}", number, f"35=i|117=q{number}|296=1|302=1|295=5|{entries}")
            assert answers == [f"35=b\x01117=q{number}\x01297=0\x01"]
            if number % 100 == 0:
                assert venue.handle(Published(venue.dispatcher.now_ns, ("ANN",)))
        assert gc.collect() < ROUND / 10, "messages leave cycles behind, which only a pause for collection frees"
        return tracemalloc.get_traced_memory()[0]

    assert len(send("ANN", 0, "35=V|262=m|263=1|264=0|265=1|267=2|269=0|269=1|146=1|55=XYZ")) == len(SERIES)
    gc.collect()
    gc.disable()
    tracemalloc.start()
    try:
        warm, _, last = (bytes_after_round(1 + each * ROUND) for each in range(3))
    finally:
        tracemalloc.stop()
        gc.enable()
    assert last - warm < 2 * ROUND * 4  # keeping so much as a pointer for each message would be 8
