"""Does what `expect` asks, with a seeded choice wherever the instruction or the rules of engagement leave one."""

import asyncio
import itertools
import time
from random import Random

from tests.end_to_end.independent import spelling
from tests.end_to_end.independent.ledger import Ledger
from tests.end_to_end.independent.line import Line, until


def utc(days_ahead=0):
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(time.time() + days_ahead * 86400))


def entries(fields, first_tag):
    """The entries of a group, each with whatever follows it up to the next."""
    found = []
    for tag, value in fields:
        if tag == first_tag:
            found.append({})
        if found:
            found[-1][tag] = value
    return found


class Desk:
    """With `resets`, every Logon starts the sequence numbers afresh."""

    def __init__(self, port, comp_id, fix, seed, resets, away_port=None):
        self.port, self.comp_id, self.fix, self.resets, self.away_port = port, comp_id, fix, resets, away_port
        self.seed, self.random, self.ledger, self.serials = seed, Random(seed), Ledger(), itertools.count(1)
        idle_s = self.random.uniform(0.05, 0.3)
        self.member = Line(comp_id, fix, lambda report: self.ledger.take(report), idle_s)
        self.member.routing = self.random.choice([{}, {50: "TRADER"}, {115: "FUND", 57: "OPTIONS"}])
        self.away = Line(comp_id, "4.2", lambda report: None, idle_s)
        self.listener, self.has_logged_on, self.case, self.prefix = None, False, None, f"{time.time_ns():x}"

    async def leave(self):
        if self.member.is_up:
            await self.member.log_out()
        if self.listener:
            self.listener.close()
        await self.member.close()
        await self.away.close()

    async def act(self, step):
        if self.case != step["case"]:
            self.case, self.random = step["case"], Random(f"{self.seed} {step['case']}")
            self.ledger, self.book, self.answered = Ledger(), set(), set()  # our sides; linkage orders
        self.step, self.line = step, self.away if step["line"] == "away" else self.member
        if step["action"] == "log-on":
            await self.log_on()
        elif step["action"] == "log-out":
            await self.line.log_out()
        elif step["action"] == "send":
            await self.line.take_in(step["after"])
            fields = [(each["tag"], self.value(each)) for each in step["fields"]]
            fields = [(tag, str(value)) for tag, value in fields if value is not None]
            write = {"i": self.quotes, "W": self.market_data, "X": self.market_data, "Z": self.quote_cancel}
            for message in write.get(step["msg_type"], self.request)(fields):
                await self.line.send(message)
            if self.line is self.member and self.random.random() < 0.3:
                await self.ask_for_status()
            if self.random.random() < 0.15:
                await self.line.ping()

    async def log_on(self):
        if self.line is self.away:
            self.listener = self.listener or await asyncio.start_server(self.away.attach, "127.0.0.1", self.away_port)
            return
        await until(lambda: self.member.is_down, "the line to drop")
        await self.member.log_on(self.port, self.resets or not self.has_logged_on)
        self.has_logged_on = True
        if self.resets and self.ledger.orders:
            await self.ask_for_status()
            await self.member.barrier()

    async def ask_for_status(self):
        orders = [each for each in self.ledger.orders_in(self.step["symbols"]["call"]) if each.open]
        if orders and self.fix == "4.4" and self.random.random() < 0.5:
            await self.member.send({35: "AF", 584: self.new_id(), 585: 7})
            return
        for order in orders:
            named = spelling.series(self.random, order.symbol)
            await self.member.send({35: "H", 11: order.request[11], 54: order.request[54]} | named)

    def new_id(self):
        return self.random.choice(["{}-{}", "desk/{} #{}", "{}{:020}"]).format(self.prefix, next(self.serials))

    def value(self, field):
        tag, call = field["tag"], self.step["symbols"]["call"]
        if field.get("free"):
            return {60: utc(), 6: 0, 151: 0}.get(tag, self.new_id())
        if field.get("work_out") == "copy":
            source = self.line.messages[field["from"]["sender"], field["from"]["seq"]]
            if tag in (134, 135):
                return self.ledger.quoted[call, source[54]]
            return source[field["from"]["tag"]]
        if "work_out" in field:
            return self.ledger.work_out(field["work_out"], call)
        choices = [field.get("value"), *(each for each in field.get("or", ()) if each != "*")]
        return choices[0] if tag in (35, 55, 269, 279, 150, 39) else self.random.choice(choices)

    def request(self, fields):
        random, symbols, tags = self.random, self.step["symbols"], dict(fields)
        kind, symbol = tags[35], tags.get(55)
        if self.case == "reject-unknown-series":
            symbol = f"{symbols['put'][:-8]}{random.choice([5, 52.5, 1000]) * 1000:08.0f}"
        if self.case == "unknown-cancel":
            tags |= {41: self.new_id(), 54: random.choice("12")}
        if kind == "AB":
            legs = [spelling.leg(random, each[600]) | {624: each[624]} for each in entries(fields, 600)]
            del tags[600], tags[624]
            tags |= {555: random.sample(legs, len(legs)), 55: symbols["root"]}
        elif kind == "q":
            root = symbols["root"]
            del tags[311]
            tags |= random.choice([{530: 2, 311: root}, {530: 2, 55: root}, {530: 1, 55: root}])
            tags |= random.choice([{}, {54: 1}])
        elif symbol and symbol != symbols["root"]:
            tags |= spelling.series(random, symbol)
        if kind == "D":
            if 47 in tags and self.line is self.member and not self.away_port:
                tags |= random.choice(spelling.ORIGINS[tags.pop(47)])
            tags |= spelling.extras(random)
            if self.case == "self-match" and self.seed % 3:
                tags[2362] = "desk"
            if tags[40] == "2":
                tags.setdefault(44, next(each for each in self.step["fields"] if each["tag"] == 44).get("value"))
            if all(each["tag"] != 59 for each in self.step["fields"]):
                tags |= random.choice([{}, {59: "0"}, {59: "1"}] if tags[40] != "1" else [{}, {59: "0"}])
            if 117 in tags:
                tags |= random.choice([{}, {59: "3"}])
        if kind in ("F", "G") and (order := self.ledger.orders.get(tags[41])):
            tags |= random.choice([{}, {37: order.order_id}]) if order.order_id else {}
            tags |= {tag: order.request[tag] for tag in (38,) if kind == "F"}
            tags |= {tag: order.request[tag] for tag in (59, 432, 126) if kind == "G" and tag in order.request}
        if tags.get(59) == "6" and kind == "D":
            tags.pop(432, None)
            tags |= random.choice([{432: "20990105"}, {126: "20990105-15:00:00"}])
        if kind == "8":
            return self.as_away_market(tags)
        self.ledger.sent(tags, symbol)
        return [spelling.numbers(random, tags)]

    def as_away_market(self, tags):
        order = next(each for each in self.away.messages.values() if each[35] == "D" and each[11] == tags[11])
        is_open = tags[39] == "1"
        tags |= {37: f"ours-{order[11]}", 38: order[38], 6: order[44] if int(tags[14]) else 0}
        report = spelling.numbers(self.random, tags | {151: int(order[38]) - int(tags[14]) if is_open else 0})
        is_first = order[11] not in self.answered
        self.answered.add(order[11])
        if not is_first or tags[39] == "8" or self.random.random() < 0.5:
            return [report]
        return [report | {17: self.new_id(), 150: 0, 39: 0, 32: 0, 31: 0, 14: 0, 151: order[38], 6: 0}, report]

    def quotes(self, fields):
        random, quotes = self.random, []
        for entry in entries(fields, 299):
            terms = {tag: entry[tag] for tag in (132, 133, 134, 135) if tag in entry}
            if entry[134] == "0" and len(terms) < 4:
                terms = {134: "0", 135: "0"}
            quotes.append({299: self.new_id()} | spelling.series(random, entry[55]) | spelling.numbers(random, terms))
            self.ledger.sent_quote(quotes[-1][299], entry[55], entry)
        levels = [{}, {301: 1}, {301: 2}] + ([] if "301" in self.step["instruction"] else [{301: 0}])
        requests = [each[131] for each in self.member.messages.values() if each[35] == "R"]
        head = random.choice([{}, {131: requests[-1]}]) if requests else {}
        for run in spelling.split(random, quotes):
            if len(run) == 1 and random.random() < 0.3:
                yield {35: "S", 117: run[0].pop(299)} | head | run[0] | random.choice(levels)
                continue
            root = random.choice([{}, {311: self.step["symbols"]["root"]}])
            sets = [{302: f"set{n}"} | root | {295: each} for n, each in enumerate(spelling.split(random, run))]
            defaults = {}
            if len({(each[134], each[135]) for each in run}) == 1 and random.random() < 0.3:
                for each in run:
                    defaults = {293: each.pop(134), 294: each.pop(135)}
            yield {35: "i", 117: self.new_id()} | head | random.choice(levels) | defaults | {296: sets}

    def quote_cancel(self, fields):
        tags = dict(fields)
        if symbol := tags.pop(55, None):
            tags[295] = [spelling.series(self.random, symbol) if tags[298] == "1" else {55: symbol}]
        else:
            tags |= self.random.choice([{}, {295: 0}, {295: [{55: "[N/A]"}]}])
        return [tags | self.random.choice([{}, {301: 0}, {301: 2}])]

    def market_data(self, fields):
        random, tags = self.random, dict(fields)
        named = spelling.series(random, tags[55])
        wanted = [{tag: each[tag] for tag in (269, 270, 271, 276) if tag in each} for each in entries(fields, 269)]
        if wanted[0][269] == "2" or 276 in wanted[0]:  # the market's bid may come along
            wanted += random.choice([[], [{269: "0", 270: "1.00", 271: 10}]])
        random.shuffle(wanted)
        if tags[35] == "W" and ("snapshot" in self.step["instruction"] or random.random() < 0.5):
            return [{35: "W"} | named | {268: wanted}]
        changes = [{279: int(each[269] in self.book), 269: each[269]} | named | each for each in wanted]
        self.book |= {each[269] for each in wanted}
        runs = [changes] if "Print" in self.step["instruction"] else spelling.split(random, changes)
        return [{35: "X", 268: run} for run in runs]
