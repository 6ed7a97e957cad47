"""What the session layer needs to know of each FIX version. `gateway.dialect.versions` has the rest."""

from pathlib import Path
from typing import Final, Literal, NamedTuple

from gateway.support.resources import dictionary_path

Version = Literal["4.2", "4.4"]  # as a config's `fix` key and the journal have it


class Transport(NamedTuple):
    begin_string: str
    dictionary: Path
    infinite_end_seq_nos: tuple[int, ...]  # the values of EndSeqNo (16) that ask for every later message


TRANSPORTS: Final[dict[str, Transport]] = {  # by Version, oldest first
    "4.2": Transport(begin_string="FIX.4.2", dictionary=dictionary_path("4.2"), infinite_end_seq_nos=(0, 999_999)),
    "4.4": Transport(begin_string="FIX.4.4", dictionary=dictionary_path("4.4"), infinite_end_seq_nos=(0,)),
}
