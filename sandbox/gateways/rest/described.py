"""What the OpenAPI document says of bodies and statuses. Bodies come from the WebSocket's own
message types, so the two cannot differ."""

from collections.abc import Sequence
from typing import Any

import msgspec

from engine.modifiers import MODIFIER_SPELLINGS
from sandbox.gateways.rest import schemas
from sandbox.markets.feed.inbound import Inbound

INTRODUCTION = """\
Make a token under **Your programs** on the trading screen, and give it to **Authorize**.
It names your seat and your market. Prices and cash are decimal strings. Order ids are your own:
the same order under the same id places nothing, so it is always safe to send it again.
"""

_STATUSES = {
    400: "The request cannot be read. Nothing was sent to the market.",
    401: "The token is missing, was renewed, or its seat was removed.",
    404: "There is no such order or symbol, or this market has none of these.",
    413: "The body is over 4 KB.",
    422: "The market rejected it.",
    429: "Too many requests. Nothing was done; send it again after `Retry-After` seconds.",
    503: "The market has stopped. An order may or may not be stored: send it again, same id.",
}
_REFERENCE = "#/components/schemas/{name}"
COMPONENTS: dict[str, Any] = {}
"""Every schema that an answer refers to, by name."""


def _schema(*shapes: type) -> dict[str, Any]:
    references, named = msgspec.json.schema_components(shapes, ref_template=_REFERENCE)
    COMPONENTS.update(named)
    return references[0] if len(shapes) == 1 else {"anyOf": list(references)}


def _stp_description() -> str:
    listed = "; ".join(f"`{x}` {each.rule.name}" for x, each in MODIFIER_SPELLINGS.items())
    return (
        f"The STP modifier: {listed}. The `seat` in `GET /api/market` has those that your market "
        "offers, and in `rulebook_stp` the one that an order gets if it has none."
    )


def _json(schema: dict[str, Any], example: object = None) -> dict[str, Any]:
    return {"application/json": {"schema": schema} | ({"example": example} if example else {})}


def answers(
    example: object,
    *refusals: int,
    successes: dict[int, str] | None = None,
    shapes: Sequence[type] = (dict,),
) -> dict[str, Any]:
    done = {
        status: {"description": text, "content": _json(_schema(*shapes), example)}
        for status, text in (successes or {200: "OK"}).items()
    }
    refused = {
        status: {"description": _STATUSES[status], "content": _json(_schema(schemas.Refusal))}
        for status in sorted({400, 401, 429, 503, *refusals})
    }
    return {"responses": done | refused}


def gives(shape: type, *refusals: int) -> dict[str, Any]:
    return answers(None, *refusals, shapes=[shape])


def body(kind: type[Inbound], example: object, *in_address: str) -> dict[str, Any]:
    schema = msgspec.json.schema_components([kind])[1][kind.__name__]
    left_out = {"type", "saw", *in_address}
    schema["properties"] = {k: v for k, v in schema["properties"].items() if k not in left_out}
    schema["required"] = [name for name in schema["required"] if name not in left_out]
    schema.pop("description", None)
    if "id" in schema["properties"]:  # its pattern is in Python's dialect
        about = "Left out, one is made. Send your own to be able to send the order again safely."
        id_text = {"type": "string", "minLength": 1, "maxLength": 64}
        schema["properties"]["id"] = {"anyOf": [id_text, {"type": "integer"}], "description": about}
        schema["required"].remove("id")
    if "stp" in schema["properties"]:
        schema["properties"]["stp"]["description"] = _stp_description()
    return {"requestBody": {"required": True, "content": _json(schema, example)}}
