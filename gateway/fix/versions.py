"""What the session layer needs to know of each FIX version. `gateway.dialect.versions` has the rest."""

from pathlib import Path
from typing import Final, Literal, NamedTuple

from gateway.support.resources import dictionary_path

Version = Literal["4.2", "4.4", "5.0SP2"]  # as a config's `fix` key and the journal have it


class Transport(NamedTuple):
    begin_string: str
    dictionary: Path
    infinite_end_seq_nos: tuple[int, ...]  # the values of EndSeqNo (16) that ask for every later message
    # From FIX 5.0 on, the session layer is a protocol of its own, FIXT.
    appl_ver_id: str | None  # DefaultApplVerID (1137) and ApplVerID (1128)
    session_dictionary: Path | None
    certified_as: str | None  # a version whose certification cases and steps also serve for this one


TRANSPORTS: Final[dict[str, Transport]] = {  # by Version, oldest first
    "4.2": Transport("FIX.4.2", dictionary_path("4.2"), (0, 999_999), None, None, None),
    "4.4": Transport("FIX.4.4", dictionary_path("4.4"), (0,), None, None, None),
    "5.0SP2": Transport(
        begin_string="FIXT.1.1",
        dictionary=dictionary_path("5.0SP2"),
        infinite_end_seq_nos=(0,),
        appl_ver_id="9",
        session_dictionary=dictionary_path("T1.1"),
        certified_as="4.4",
    ),
}
VERSIONS_BY_BEGIN_STRING: Final = {each.begin_string: version for version, each in TRANSPORTS.items()}


def dictionaries_of(version: str) -> list[Path]:
    """The session layer's first, if it has its own."""
    transport = TRANSPORTS[version]
    return [path for path in (transport.session_dictionary, transport.dictionary) if path is not None]
