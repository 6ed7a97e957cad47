import subprocess
import sys
import venv

import pytest


def test_uv_is_given_the_settings_that_pip_would_use(script, tmp_path):
    (tmp_path / "pip.conf").write_text(f"""
[global]
index-url = http://127.0.0.1/global
cert = /global.pem
extra-index-url =
    http://127.0.0.1/extra
    file://{tmp_path}/missing
[install]
index-url = http://127.0.0.1/install
""")
    environment = {"PIP_CONFIG_FILE": str(tmp_path / "pip.conf"), "PIP_CERT": "/env.pem", "PIP_NO_INDEX": "1"}
    listing = subprocess.check_output((sys.executable, "-m", "pip", "config", "list"), env=environment, text=True)

    options, variables = script("setup_venv").uv_settings(listing)

    assert "--no-index" in options
    assert variables["UV_INDEX_URL"] == "http://127.0.0.1/install"
    assert variables["UV_EXTRA_INDEX_URL"] == "http://127.0.0.1/extra"
    assert variables["SSL_CERT_FILE"] == "/env.pem"


def test_a_venv_on_another_interpreter_is_rebuilt_only_if_python_is_named(script, tmp_path, monkeypatch):
    venv.create(tmp_path, symlinks=False)  # a copy of the interpreter is another one
    other = script("setup_venv").Venv(tmp_path)

    monkeypatch.delenv("PYTHON", raising=False)
    assert other.is_usable()
    monkeypatch.setenv("PYTHON", sys.executable)
    assert not other.is_usable()


def test_a_folder_that_is_not_a_venv_is_left_alone(script, tmp_path):
    setup = script("setup_venv")
    (tmp_path / "notes.txt").write_text("mine")

    with pytest.raises(setup.SetupError, match="did not make"):
        setup.Venv(tmp_path).create()

    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_a_users_own_venv_is_never_emptied(script, tmp_path):
    setup = script("setup_venv")
    venv.create(tmp_path)
    (tmp_path / "mine.py").touch()

    with pytest.raises(setup.SetupError, match="did not make"):
        setup.Venv(tmp_path).create()

    assert (tmp_path / "mine.py").exists()
