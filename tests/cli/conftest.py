import json
from typing import NamedTuple

import pytest


class Outcome(NamedTuple):
    status: int
    numbers: list[str]
    messages: str


@pytest.fixture
def each(run):
    """`check --each` on some text."""

    def each(text, options=""):
        result = run(f"check --each - --format json {options}", stdin=text)
        numbers = [record["p"] for record in json.loads(result.stdout)]
        return Outcome(result.exit_code, numbers, result.stderr)

    return each
