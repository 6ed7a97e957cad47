from pathlib import Path

import pytest

from gateway.config.loading import load
from gateway.config.setup import Setup
from gateway.support.errors import UserError

CHECKOUT = Path(__file__).parents[3]
CALL = "XYZ270115C00050000"
XYZ = f'[[class]]\nroot = "XYZ"\nseries = ["{CALL}"]\n'
DPM = 'appointments = { XYZ = "dpm" }'
QRM = "qrm = { XYZ = { contracts = 1, seconds = 1 } }"


def session(name, *lines):
    return "\n".join(["[[session]]", f'comp_id = "{name}"', *lines, ""])


def written(directory, text):
    (directory / "venue.toml").write_text(text)
    return directory / "venue.toml"


@pytest.mark.parametrize(
    ("text", "place", "cure"),
    [
        ("", "no [[class]]", "Add one"),
        (XYZ + XYZ, '[[class]] tables have root = "XYZ"', "its own"),
        (XYZ + session("A") * 2, '[[session]] tables have comp_id = "A"', "its own"),
        (XYZ + "[exchange]\nfix_port = 8078", "[exchange]", "Change one"),
        (XYZ + "n_secnd = 1", "line 4", "Did you mean n_second?"),
        (XYZ + "n_second = 5.1", "(XYZ): n_second", "from 0 to 5 (Rule 6.45A(c))"),
        (XYZ + "counting_period = 11", "(XYZ): counting_period", "from 0 to 10 (Rule 6.45A(d))"),
        (XYZ + 'kind = "index"\ncounting_period = 2', "(XYZ): counting_period", "from 0 to 1 (Rule 6.45B(d))"),
        (XYZ + "entitlement_percent = [50, 41, 30]", "(XYZ): entitlement_percent", "[50, 40, 30] (Rules 8.87"),
        (XYZ + 'manual_queue = { F = "pit" }', "manual_queue.F", '"booth"'),
        ('[[class]]\nroot = "XYZ"', "[[class]] XYZ", "series = [...]"),
        ('[[class]]\nroot = "XYZ"\nseries = ["ABC270115C00050000"]', "[[class]] XYZ, series", f"such as {CALL}"),
        (XYZ + session("A", DPM) + session("B", DPM), "[[session]] B, appointments", '"e-dpm"'),
        (XYZ + session("A", 'appointments = { xyz = "mm" }'), "[[session]] A, appointments", "Did you mean XYZ?"),
        (XYZ + session("A", 'role = "floor"', DPM), "[[session]] 1 (A)", 'role = "market-maker"'),
        (XYZ + session("A", QRM), "[[session]] A, qrm", "(Rule 8.18). Add one"),
        (XYZ + session("A", 'covers = ["A"]'), "[[session]] 1 (A)", 'role = "drop-copy"'),
        (XYZ + session("A") + session("B", 'role = "drop-copy"', 'covers = ["C"]'), "B, covers", "There are: A"),
        (XYZ + session("A", 'password_env = "HYBRID_TEST_UNSET"'), "A, password_env", "Set it"),
        (XYZ + session("A", 'password_env = "X"', 'password = "y"'), "A, password_env", "Keep one"),
    ],
)
def test_an_error_names_the_file_the_place_and_the_cure(tmp_path, text, place, cure):
    with pytest.raises(UserError) as error:
        load(written(tmp_path, text))
    assert [part for part in ("venue.toml", place, cure) if part not in str(error.value)] == [], error.value


def test_paths_are_relative_to_the_file(tmp_path):
    (tmp_path / "chain.csv").write_text("symbol,bid,ask\nXYZ270115P00050000,1.00,1.20\nABC270115P00050000,1.00,1.20\n")
    config = load(written(tmp_path, XYZ + 'chain = "chain.csv"'))
    assert config.classes[0].series == (CALL, "XYZ270115P00050000")
    assert config.exchange.data_dir == str(tmp_path / "var")


def test_a_password_comes_from_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("HYBRID_TEST_PASSWORD", "open sesame")
    config = load(written(tmp_path, XYZ + session("A", 'password_env = "HYBRID_TEST_PASSWORD"')))
    assert config.sessions[0].password == "open sesame"


def test_a_risk_limit_is_set_for_each_class(tmp_path):
    session = f'[[session]]\ncomp_id = "MM1"\nrole = "market-maker"\n{DPM}\n'
    config = load(written(tmp_path, f"{XYZ}{session}qrm = {{ XYZ = {{ contracts = 100, seconds = 5 }} }}"))

    assert config.sessions[0].qrm["XYZ"].contracts == 100


@pytest.mark.parametrize("name", sorted({path.name for path in (CHECKOUT / "config").glob("*.toml")} - {"away.toml"}))
def test_a_shipped_venue_loads_without_warnings(name):
    assert Setup.of(load(CHECKOUT / "config" / name)).warnings() == []
