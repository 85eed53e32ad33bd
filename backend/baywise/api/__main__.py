"""Print the OpenAPI document. It needs no database."""

import json

from baywise.api import create_app

print(json.dumps(create_app().openapi(), indent=1))
