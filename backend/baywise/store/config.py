"""The service's settings. Each can be set by a variable, such as BAYWISE_MAX_JOB_S."""

from pathlib import Path
from typing import Any, Literal, Self

from platformdirs import user_data_path
from pydantic import Field, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict
from sqlalchemy import URL

from baywise.errors import InputError


class Config(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="BAYWISE_", env_ignore_empty=True, frozen=True)

    data_dir: Path = Field(default_factory=lambda: user_data_path("baywise", appauthor=False))
    database_url: str | None = Field(default=None, repr=False)
    """By default, a SQLite file in `data_dir`."""
    broker_url: str | None = Field(default=None, repr=False, pattern="^rediss?://")
    """Redis, for Celery. Without it, workers poll the job table."""
    web_dir: Path = Path(__file__).parents[1] / "web"
    """The built page."""
    goods_list: Path | None = None
    """The installation's own dangerous goods list, as CSV or a workbook."""
    max_upload_mb: int = Field(default=100, ge=1)
    """For all the files of one request."""
    max_job_s: float = Field(default=3600, gt=0)
    max_queued_jobs: int = Field(default=200, ge=1)
    keep_jobs_days: int | None = Field(default=None, ge=1, le=36_500)
    """A server prunes older jobs. By default all are kept."""
    heartbeat_s: float = Field(default=0.5, gt=0)
    stale_after_s: float = Field(default=15, gt=0)
    """A running job with no heartbeat for this long goes back to the queue."""
    max_attempts: int = Field(default=3, ge=1)
    session_hours: float = Field(default=12, gt=0, le=24 * 366)
    log_format: Literal["text", "json"] | None = None
    """By default JSON with a broker, and text without."""
    health_file: Path | None = None
    """A worker touches it for as long as it reaches the database and the broker."""

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.stale_after_s < 2 * self.heartbeat_s:
            cause = "it must be at least twice BAYWISE_HEARTBEAT_S"
            raise InputError(cause, place="BAYWISE_STALE_AFTER_S")
        return self

    @classmethod
    def load(cls, **options: Any) -> Self:
        """From the environment, with each option that is not None laid over it."""
        try:
            return cls(**{name: value for name, value in options.items() if value is not None})
        except ValidationError as error:
            first = error.errors()[0]
            place = "".join(f"BAYWISE_{name}".upper() for name in first["loc"])
            raise InputError(first["msg"], place=place) from None

    @property
    def url(self) -> str | URL:
        path = self.data_dir.expanduser().resolve() / "baywise.sqlite"
        return self.database_url or URL.create("sqlite", database=str(path))

    @property
    def max_upload_bytes(self) -> int:
        return self.max_upload_mb * 1_000_000

    @property
    def logs_json(self) -> bool:
        return self.log_format == "json" if self.log_format else self.broker_url is not None
