"""D.3, G.3 and F.1, read into instructions."""

from engine.prices import DOLLAR, UNFIT
from sandbox.gateways.binary import layouts
from sandbox.gateways.binary.layouts import Layout, Values
from sandbox.gateways.sessions import letters
from sandbox.gateways.sessions.letters import refuse
from sandbox.gateways.sessions.orders import Instruction, plain_text

_ROUTING = {"D": "noroute", "R": "rpi", "1": "retail", "2": "retail", "3": "retail"}
_ROUTING["O"] = "retail_only"  # our letter
_UNITS = {str(scale): DOLLAR // 10**scale for scale in range(5)}


def read_instruction(layout: Layout, values: Values) -> Instruction:
    asked = Instruction(
        "order" if layout is layouts.NEW_ORDER else "replace",
        values["ClientOrderID"],
        values.get("OrigClientOrderID", ""),
        plain_text(values["Symbol"].upper())[:20],
        mpid=values["OnBehalfOfCompID"].upper(),
        sub=plain_text(values["SenderSubID"]),
        account=plain_text(values["Account"]),
        number=values.get("MEOrderID", 0),
    )
    if layout is not layouts.CANCEL:
        _read_order(values, asked)
        return asked
    asked.named_side = letters.SIDES[values["Side"]][0] if values["Side"] in letters.SIDES else None
    if values["LeavesQty"] and 0 < values["CancelQty"] < values["OriginalOrderQty"]:
        asked.action, asked.qty = "reduce", values["OriginalOrderQty"] - values["CancelQty"]
    else:
        asked.action = "cancel"
    return asked


def _read_order(values: Values, asked: Instruction) -> None:
    order_type, routing = values["OrderType"], values["RoutingInstruction"]
    asked.qty, asked.client = values["OrderQty"], values["ClientID"].upper()
    asked.stp = letters.read_modifier(plain_text(values["SelfTradeType"]))
    if order_type not in ("1", "2", "3", "5", "B"):
        refuse(asked, "OrderType is 1, 2, 3, 5 or B.")
    if values["ExecInst"] or values["OffsetPrice"]:
        refuse(asked, "Leave ExecInst and OffsetPrice empty.")
    if routing and routing not in _ROUTING:
        refuse(asked, "RoutingInstruction is D, R, O, 1, 2 or 3.")

    price = None
    if order_type in ("1", "5"):
        if values["Price"]:
            refuse(asked, "A market order has a Price of 0.")
    elif values["PriceScale"] in _UNITS:
        price = values["Price"] * _UNITS[values["PriceScale"]]
    else:
        price = UNFIT
        refuse(asked, "PriceScale is a digit from 0 to 4.", "bad-price")
    stop = order_type in letters.STOP_TYPES
    asked.price = None if stop else price
    letters.read_terms(
        asked,
        values["Side"],
        order_type,
        values["TimeInForce"],
        stop=price if stop else None,
        min=values["MinimumTradeSize"] or None,
        show=values["MaxFloorQty"] if values["DOTReserve"] == "Y" else None,
        agency=letters.is_agency(asked, values["Capacity"]),
        **({_ROUTING[routing]: True} if routing in _ROUTING else {}),
    )
