"""What the session layer needs to know of each FIX version. `gateway.dialect.versions` has the rest."""

from pathlib import Path
from typing import Final, Literal, NamedTuple

from gateway.support.resources import dictionary_path

Version = Literal["4.2", "4.4", "5.0SP2"]  # as a config's `fix` key and the journal have it


class Transport(NamedTuple):
    begin_string: str
    dictionary: Path
    infinite_end_seq_nos: tuple[int, ...] = (0,)  # the values of EndSeqNo (16) that ask for every later message
    # From FIX 5.0 on, the session layer is a protocol of its own, FIXT.
    appl_ver_id: str | None = None  # DefaultApplVerID (1137) and ApplVerID (1128)
    session_dictionary: Path | None = None
    certified_as: str | None = None  # a version whose certification cases and steps also serve for this one

    @property
    def dictionaries(self) -> list[Path]:
        return [self.session_dictionary, self.dictionary] if self.session_dictionary else [self.dictionary]


TRANSPORTS: Final[dict[str, Transport]] = {  # by Version, oldest first
    "4.2": Transport("FIX.4.2", dictionary_path("4.2"), infinite_end_seq_nos=(0, 999_999)),
    "4.4": Transport("FIX.4.4", dictionary_path("4.4")),
    "5.0SP2": Transport(
        "FIXT.1.1",
        dictionary_path("5.0SP2"),
        appl_ver_id="9",
        session_dictionary=dictionary_path("T1.1"),
        certified_as="4.4",
    ),
}
VERSIONS_BY_BEGIN_STRING: Final = {each.begin_string: version for version, each in TRANSPORTS.items()}
