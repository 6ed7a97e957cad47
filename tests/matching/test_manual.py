import re
from pathlib import Path

MANUAL = Path(__file__).parents[2] / "docs" / "trading.md"


def test_the_library_example_prints_what_the_manual_says(capsys):
    code, printed = re.search(r"```python\n(.*?)```\s*```text\n(.*?)```", MANUAL.read_text(), re.S).groups()

    exec(code, {})

    assert capsys.readouterr().out == printed
