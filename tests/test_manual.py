"""The manual's links resolve, its index reaches every page, and its reference pages have every route and key."""

import re
from pathlib import Path

import msgspec

from gateway.config.schema import Config
from gateway.web.server import application

PROJECT = Path(__file__).parents[1]
PAGES = sorted(path for pattern in ("*.md", "docs/*.md", "fix_spec/*.md") for path in PROJECT.glob(pattern))


def prose(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def links(page):
    """Each link to a file of the project, as its path and its anchor."""
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def broken_links(page):
    return [
        (path.name, anchor)
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]


def keys(kind):
    """Every key of a TOML table, and of the tables within it."""
    if isinstance(kind, msgspec.inspect.StructType):
        for field in kind.fields:
            yield field.encode_name
            yield from keys(field.type)
    for inner in (*getattr(kind, "types", ()), *(getattr(kind, name, None) for name in ("type", "item_type"))):
        if inner is not None:
            yield from keys(inner)


def test_every_link_resolves():
    assert {str(page): broken for page in PAGES if (broken := broken_links(page))} == {}


def test_a_broken_link_is_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# A firm's `tags`\n[a](#a-firms-tags) [b](page.md#gone) [c](lost.md)\n```sh\n# gone\n```\n")
    assert broken_links(page) == [("page.md", "gone"), ("lost.md", "")]


def test_the_readme_leads_to_every_page():
    linked = {path for path, _ in links(PROJECT / "README.md")}
    assert [page for page in PAGES if page.resolve() not in linked] == [PROJECT / "README.md"]


def test_every_route_is_listed():
    page = (PROJECT / "docs/http.md").read_text()
    paths = application(None).openapi()["paths"]
    routes = [f"{method.upper()} {path}" for path, methods in paths.items() for method in methods]
    assert "POST /api/clock" in routes
    assert [route for route in routes if f"`{route}`" not in page] == []


def test_every_config_key_is_listed():
    page = (PROJECT / "docs/config.md").read_text()
    listed = "\n".join(re.findall(r"^\| `[^|]*|^## .*", page, re.MULTILINE))
    names = set(keys(msgspec.inspect.type_info(Config)))
    assert {"fix_port", "echo_tags", "orders_per_second"} <= names
    assert sorted(name for name in names if not re.search(rf"[`\[]{name}[`\]]", listed)) == []
