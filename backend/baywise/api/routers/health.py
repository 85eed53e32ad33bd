from fastapi import APIRouter

from baywise import __version__
from baywise.api.schemas.common import Health, ServiceLimits
from baywise.api.service import App

router = APIRouter(tags=["health"])


@router.get("/health")
async def get_health(app: App) -> Health:
    """The server is up. It does not ask the database."""
    return Health(status="ok", version=__version__, limits=ServiceLimits.of(app.config))
