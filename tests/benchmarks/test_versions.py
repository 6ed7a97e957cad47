import subprocess

import pytest

from benchmarks.versions import Unusable, find

SET_UP = """#!/bin/sh
cd "$(dirname "$0")/.." && mkdir -p .venv/bin
printf '#!/bin/sh\\necho "hybrid-gateway (compiled)"' > .venv/bin/python && chmod +x .venv/bin/python
"""


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """A repository of one commit, whose set-up script makes a stand-in for a venv."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    script = tmp_path / "project/scripts/hybrid"
    script.parent.mkdir(parents=True)
    script.write_text(SET_UP)
    script.chmod(0o755)
    git = ["git", "-C", tmp_path / "project", "-c", "user.name=test", "-c", "user.email=test@example.com"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "First"]):
        subprocess.run([*git, *command], check=True, capture_output=True)
    return tmp_path / "project"


def test_a_commit_is_exported_and_set_up_by_its_own_script(repository, tmp_path):
    (repository / "scripts/hybrid").write_text("#!/bin/sh\nexit 1")  # not committed

    version = find("HEAD", repository)

    assert version.python.is_relative_to(tmp_path / "cache/hybrid-gateway")
    assert version.is_compiled()
    assert find(version.name, repository) == version
    assert not (repository / ".venv").exists()


def test_a_checkout_is_used_only_once_it_is_set_up(repository, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", "ours")
    with pytest.raises(Unusable, match="is not set up"):
        find(str(repository))

    subprocess.run([repository / "scripts/hybrid"], check=True)
    version = find(str(repository))

    assert version.python == repository / ".venv/bin/python"
    assert "PYTHONPATH" not in version.environment


@pytest.mark.parametrize("name", ["no-such-commit", "--all"])
def test_an_unknown_name_is_refused(repository, name):
    with pytest.raises(Unusable, match="neither a folder nor a commit"):
        find(name, repository)
