"""The built page, for every URL that no route has."""

import mimetypes
from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.responses import HTMLResponse, Response
from starlette.staticfiles import StaticFiles
from starlette.types import Receive, Scope, Send

NOT_BUILT = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Baywise</title>
<h1>The Baywise page is not built</h1>
<p>The server runs, and so does <a href="/docs">its API</a>. To build the page, run
<code>pip install .</code> in the checkout, or <code>npm install</code> and
<code>npm run build</code> in its <code>frontend</code> folder. Then start the server again.</p>
</html>"""


class WebPage(StaticFiles):
    def __init__(self, folder: Path) -> None:
        super().__init__(directory=folder, check_dir=False)
        self.index = folder / "index.html"
        # The Windows registry can map these to text/plain, which browsers refuse to run.
        mimetypes.add_type("text/javascript", ".js")
        mimetypes.add_type("text/css", ".css")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            response = await self._respond(scope)
            await response(scope, receive, send)

    async def _respond(self, scope: Scope) -> Response:
        folder = scope["path"].lstrip("/").partition("/")[0]
        if folder == "api" or scope["method"] not in ("GET", "HEAD"):
            raise HTTPException(404, "There is no such route. /docs lists them all")
        if not self.index.is_file():
            return HTMLResponse(NOT_BUILT)
        try:
            response = await self.get_response(self.get_path(scope), scope)
        except HTTPException:
            if folder == "assets":
                raise
            response = await self.get_response(self.index.name, scope)
        # The names of assets hold a hash of their content.
        forever = "public, max-age=31536000, immutable"
        response.headers["Cache-Control"] = forever if folder == "assets" else "no-cache"
        return response
