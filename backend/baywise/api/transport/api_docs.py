"""The OpenAPI document as a page. It loads nothing from another host, and has no inline script."""

from importlib.resources import files

from fastapi import APIRouter, Response
from fastapi.responses import FileResponse, HTMLResponse

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Baywise API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="reference"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>"""
START = """SwaggerUIBundle({
  url: "/openapi.json",
  dom_id: "#reference",
  validatorUrl: null,
  async requestInterceptor(request) {
    if (request.loadSpec) return request;
    const { csrf_token } = await (await fetch("/api/v1/session")).json();
    if (csrf_token) request.headers["X-CSRF-Token"] = csrf_token;
    return request;
  },
});"""

router = APIRouter(prefix="/docs", include_in_schema=False)


@router.get("")
def reference_page() -> Response:
    return HTMLResponse(PAGE)


@router.get("/start.js")
def reference_start() -> Response:
    return Response(START, media_type="text/javascript")


@router.get("/swagger-ui-bundle.js")
def reference_script() -> Response:
    return _bundled("swagger-ui-bundle.js", "text/javascript")


@router.get("/swagger-ui.css")
def reference_style() -> Response:
    return _bundled("swagger-ui.css", "text/css")


def _bundled(name: str, media_type: str) -> Response:
    return FileResponse(str(files("fastapi_swagger.resources") / name), media_type=media_type)
