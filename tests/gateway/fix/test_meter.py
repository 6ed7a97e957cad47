from gateway.fix.meter import Meter

QUOTE = "8=FIX.4.2\x019=30\x0135=i\x01296=1\x01302=1\x01295=2\x01299=a\x01299=b\x01"


def answer(meter, messages, read_s, inside_s):
    for _ in range(messages):
        meter.count_in(QUOTE, read_s)
    meter.count_out(["35=b\x01"] * messages, read_s + inside_s)


def test_old_seconds_leave_the_rates_and_stay_in_the_totals():
    meter = Meter()
    for second in range(100, 120):
        answer(meter, 10, second, 0.001)

    recent, recent_s = meter.recent(120)
    assert (recent.messages_in / recent_s, recent.entries / recent_s) == (10, 20)
    assert meter.recent(126)[0].percentile_s(50) is None
    assert (meter.total().messages_in, meter.total().messages_out, meter.total().entries) == (200, 200, 400)


def test_percentiles_weigh_a_batch_by_its_messages():
    meter = Meter()
    answer(meter, 98, 100, 0.001)
    answer(meter, 2, 101, 0.5)

    assert 0.001 <= meter.total().percentile_s(98) < 0.0011
    assert 0.5 <= meter.total().percentile_s(99) < 0.55
