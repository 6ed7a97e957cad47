"""The console's own files. They say nothing about the venue, so they need no token."""

from pathlib import Path
from typing import Final

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

_TYPES: Final = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS: Final = {
    # With Trusted Types, the browser refuses to read any string as markup.
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'",
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
}

FILES: Final = {
    "/" if file.name == "index.html" else f"/console/{file.name}": file
    for file in Path(__file__).with_name("console").iterdir()
    if file.suffix in _TYPES
}

API_PAGE: Final = "/docs"  # where users of other FastAPI servers look for it
PATHS: Final = (*FILES, API_PAGE)

router = APIRouter(include_in_schema=False)


async def _file(request: Request) -> Response:
    file = FILES[request.scope["path"]]
    return Response(file.read_bytes(), media_type=_TYPES[file.suffix], headers=_HEADERS)


@router.get(API_PAGE)
async def _api_page() -> Response:
    return RedirectResponse("./#api")


for path in FILES:
    router.add_api_route(path, _file)
