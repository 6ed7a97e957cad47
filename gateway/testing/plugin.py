"""The pytest plugin. It imports nothing of the exchange until a test asks for one."""

from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final

import pytest

if TYPE_CHECKING:
    from gateway.testing.venue import Away, Venue

_DIRECTORIES: Final = pytest.StashKey[list[Path]]()  # of a test's venues and stubs
_SHOWN_LINES: Final = 200


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line(
        "markers",
        "hybrid(classes=, sessions=, scenario=, aways=, **class_settings): describe the `hybrid` fixture's venue",
    )


@pytest.fixture
def start_hybrid(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[Callable[..., "Venue"]]:
    """A function that starts a venue, from the `hybrid` marker's keywords. All of them end with the test."""
    from gateway.testing.starting import started

    directories = request.node.stash.setdefault(_DIRECTORIES, [])
    with ExitStack() as stack:

        def start(**description: Any) -> "Venue":
            directories.append(tmp_path_factory.mktemp("hybrid"))
            return stack.enter_context(started(directories[-1], request.path.parent, **description))

        yield start


@pytest.fixture
def hybrid(request: pytest.FixtureRequest, start_hybrid: Callable[..., "Venue"]) -> "Venue":
    """A private options exchange and a stub away exchange, on free ports, with the manual clock."""
    description: dict[str, Any] = {}
    for marker in request.node.iter_markers("hybrid"):  # the test's own first, then its class's and module's
        if marker.args:
            pytest.fail('the hybrid marker takes only keywords, as in hybrid(algorithm="pro-rata")', pytrace=False)
        description = {**marker.kwargs, **description}
    return start_hybrid(**description)


@pytest.fixture
def start_away(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[Callable[..., "Away"]]:
    """A function that starts a stub away exchange for the test's own router. All of them end with the test."""
    from gateway.testing.child import Child
    from gateway.testing.starting import lone_stub

    directory = tmp_path_factory.mktemp("away")
    request.node.stash.setdefault(_DIRECTORIES, []).append(directory)
    taken: list[str] = []
    with closing(Child("away", directory)) as child:

        def start(**description: Any) -> "Away":
            stub = lone_stub(child, request.path.parent, taken, **description)
            taken.append(stub.comp_id)
            return stub

        yield start


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item: pytest.Item) -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    if report.failed:
        for directory in item.stash.get(_DIRECTORIES, []):
            for log in sorted(directory.glob("*.log"), reverse=True):
                if lines := log.read_text(errors="replace").splitlines():
                    report.sections.append((f"Captured {directory.name}/{log.name}", "\n".join(lines[-_SHOWN_LINES:])))
    return report
