from tests.end_to_end.conftest import venue

__all__ = ["venue"]
