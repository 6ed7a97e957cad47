"""The settings of an existing stream that would lose or refuse our records, each with its cure."""

from collections.abc import Iterator

from nats.js.api import DiscardPolicy, PersistMode, RetentionPolicy, StorageType, StreamConfig

_LOSES = "would drop acknowledged orders"
_ANEW = "Copy its messages to a stream {}; or to start afresh, delete it."


def faults(config: StreamConfig, subjects: list[str]) -> Iterator[str]:
    """Each is a sentence without its subject, the stream. `subjects` are those that we write to."""
    is_limited = max(config.max_bytes or 0, config.max_msgs or 0) > 0
    if config.storage == StorageType.MEMORY:
        yield f"{_LOSES} when NATS restarts, since it has memory storage. {_ANEW.format('with file storage')}"
    if config.persist_mode == PersistMode.ASYNC:
        yield f"{_LOSES} if NATS crashes, since its persist_mode is async. {_ANEW.format('with the default mode')}"
    if config.retention != RetentionPolicy.LIMITS:
        yield f"{_LOSES} once they are read. {_ANEW.format('with the retention `limits`')}"
    if is_limited and config.discard != DiscardPolicy.NEW:
        yield f"{_LOSES} at its max_bytes or max_msgs. Give it the discard policy `new`."
    if config.max_age:
        yield f"{_LOSES} as they age. Take away its max_age."
    if config.max_msgs_per_subject > 0:
        yield f"{_LOSES} at its max_msgs_per_subject. Take that limit away."
    if config.sealed:
        yield f"is sealed, and takes no records. {_ANEW.format('that is not')}"
    if config.mirror:
        yield f"is a mirror, and takes no records. {_ANEW.format('that is not')}"
    elif not all(any(_matches(pattern, each) for pattern in config.subjects or ()) for each in subjects):
        yield f"would not receive our records. Give it the subject {subjects[0].rpartition('.')[0]}.*"
    if config.sources:
        yield "would mix other streams' messages with our records. Take away its sources."
    if config.subject_transform:
        yield "would change our records' subjects. Take away its subject_transform."
    if config.no_ack:
        yield "would never acknowledge a record. Turn no_ack off."


def _matches(pattern: str, subject: str) -> bool:
    wanted, tokens = pattern.split("."), subject.split(".")
    if wanted[-1] == ">":
        wanted[-1:] = ["*"] * max(1, len(tokens) - len(wanted) + 1)
    return len(wanted) == len(tokens) and all(each in ("*", token) for each, token in zip(wanted, tokens, strict=True))
