"""Schemathesis sends what the OpenAPI document allows and what it forbids, as an admin."""

import os

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import content_type_conformance, status_code_conformance

from tests.accounts import add_users, with_cookie

DEPTH = os.environ.get("BAYWISE_FUZZ_EXAMPLES")
"""Set it for a long run, which adds well-formed requests. They are slow to generate."""
MODES = list(GenerationMode) if DEPTH else [GenerationMode.NEGATIVE]
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance]


@pytest.mark.parametrize("mode", MODES)
def test_no_request_gives_a_server_error_or_an_undeclared_answer(api, app, database, job, mode):
    add_users(database)
    schema = schemathesis.openapi.from_asgi("/openapi.json", app)
    schema.config.generation.update(with_security_parameters=False)  # They would only get 401.
    operations = [found.ok() for found in schema.get_all_operations()]
    for operation in sorted(operations, key=lambda each: each.method == "delete"):
        if {"parameters", "requestBody"} & operation.definition.raw.keys():
            try_operation(operation, mode, with_cookie(database, "ada"))


def try_operation(operation, mode, headers):
    @settings(
        max_examples=int(DEPTH or 2),
        deadline=None,
        derandomize=True,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(operation.as_strategy(generation_mode=mode))
    def send(case):
        if mode is GenerationMode.POSITIVE:
            case.path_parameters = dict.fromkeys(case.path_parameters, 1)
        case.call_and_validate(base_url="http://localhost", headers=headers, checks=CHECKS)

    send()
