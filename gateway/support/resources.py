"""Where the shipped data files are: inside the package when installed, beside it in a checkout."""

from pathlib import Path

from matching import prices

_PACKAGE = Path(__file__).parent.parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

FIX_SPEC = _ROOT / "fix_spec"
EXAMPLE_CONFIGS = _ROOT / "config"


def dictionary_path(version: str) -> Path:
    """Our data dictionary for a version of FIX, such as "4.2"."""
    return FIX_SPEC / f"FIX{version.replace('.', '')}.xml"


def is_compiled() -> bool:
    """Are the matcher and the FIX codec running as machine code?"""
    return not prices.__file__.endswith(".py")
