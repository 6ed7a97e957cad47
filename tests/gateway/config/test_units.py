import pytest

from gateway.config.loading import load
from gateway.config.units import as_gateway, own_part
from gateway.support.errors import UserError
from tests.gateway.config.test_loading import CHECKOUT, XYZ, written

CLUSTER = "[cluster]\n"
ABC = XYZ.replace("XYZ", "ABC") + 'unit = "two"\n'
AWAY = '[[away]]\ncomp_id = "AWAY1"\n'


def gateway(name, port, *lines):
    return "\n".join(["[[gateway]]", f'name = "{name}"', f"fix_port = {port}", "http_port = 0", *lines, ""])


@pytest.mark.parametrize(
    ("text", "place", "cure"),
    [
        (ABC, "[[class]] ABC", "Add [cluster]"),
        (XYZ + gateway("a", 1), "[[gateway]] a", "Add [cluster]"),
        (CLUSTER + ABC, "no [[class]] is of unit one", "There are: two"),
        (CLUSTER + XYZ + gateway("a", 1) + gateway("b", 2, 'unit = "tow"'), "[[gateway]] b", "There are: one"),
        (CLUSTER + XYZ + ABC + gateway("a", 1), "[[class]] ABC", "no [[gateway]] serves its unit, two"),
        (CLUSTER + XYZ + gateway("a", 1) + gateway("a", 2), '[[gateway]] tables have name = "a"', "its own"),
        (CLUSTER + XYZ + gateway("a", 1) + gateway("b", 1), "[[gateway]] b", "port 1 on 127.0.0.1 is named twice"),
        (CLUSTER + XYZ + gateway("a", 1) + gateway("b", 2, 'data_dir = "var/a"'), "[[gateway]] b", "data_dir"),
        (CLUSTER + XYZ + gateway("a", 1, 'host = "10.0.0.1"'), "[[gateway]] a", "http_token"),
        (CLUSTER + XYZ + ABC + AWAY, "[[away]] AWAY1", "name its unit"),
        (CLUSTER + 'servers = ["127.0.0.1:4222"]\n' + XYZ, "[cluster]", "Write a URL"),
        (CLUSTER + 'servers = ["nats://host:port"]\n' + XYZ, "[cluster]", "Write a URL"),
        (CLUSTER + "servers = []\n" + XYZ, "servers", "at least"),
        (CLUSTER + 'unit = "one two"\n' + XYZ, "unit", "letters"),
    ],
)
def test_a_mistake_is_named_with_its_cure(tmp_path, text, place, cure):
    with pytest.raises(UserError) as caught:
        load(written(tmp_path, text))

    assert place in str(caught.value) and cure in str(caught.value)


@pytest.mark.parametrize(
    "servers",
    ['["http://me:hunter2@host"]', '"nats://me:hunter2@host"', '["me:hunter2@host"]', "nats://me:hunter2@host"],
)
def test_a_password_in_a_wrong_url_is_not_shown(tmp_path, servers):
    with pytest.raises(UserError, match=r"line [12]") as caught:
        load(written(tmp_path, f"{CLUSTER}servers = {servers}\n{XYZ}"))

    assert "hunter2" not in str(caught.value)


def test_a_gateway_gets_its_own_ports_and_only_its_units_classes():
    whole = load(CHECKOUT / "config/cluster.toml")

    config, elsewhere = own_part(as_gateway(whole, "two-b"))

    assert (config.exchange.fix_port, config.exchange.data_dir) == (9822, str(CHECKOUT / "config/var/two-b"))
    assert ([each.root for each in config.classes], elsewhere) == (["ABC"], {"XYZ": "one"})
    assert [each.appointments for each in config.sessions] == [{}, {"ABC": "mm"}, {"ABC": "dpm"}]
    with pytest.raises(UserError, match="There are: one-a, one-b, two-a, two-b"):
        as_gateway(whole, "three")
