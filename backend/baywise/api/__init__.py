"""The REST API, one router a resource."""

from baywise.api.app import create_app

__all__ = ["create_app"]
