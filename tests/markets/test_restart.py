"""What was acknowledged is there after the server is killed."""

from tests.support.trading import Client, create_market


def test_orders_fills_and_queue_positions_survive_kill_9(server):
    market = create_market(server, 3, "--open")
    with Client(server, market, 0) as ann, Client(server, market, 1) as bob:
        ann.order("first", "buy", 300, "22.00", show=100)
        ann.order("second", "buy", 100, "22.00")
        ann.order("stop", "buy", 100, "23.00", stop="22.90")
        bob.order("hit", "sell", 130, "22.00")
        bob.order("bad", "sell", 0, "22.00")
        server.kill()
    server.start()

    with Client(server, market, 0) as ann, Client(server, market, 1) as bob:
        assert ann.snapshot["positions"] == {"XYZ": 130}
        assert bob.snapshot["positions"] == {"XYZ": -130}
        assert {
            order["id"]: (order["open"], order["place"]) for order in ann.snapshot["orders"]
        } == {
            "first": (200, "book"),
            "second": (70, "book"),
            "stop": (100, "sleeping"),
        }
        assert [trade["qty"] for trade in ann.expect("trades")["trades"]] == [100, 30]
        assert bob.order("hit", "sell", 130, "22.00")["repeat"]
        assert bob.order("bad", "sell", 0, "22.00")["reason"] == "bad-quantity"
        assert bob.order("bad", "sell", 1, "22.00")["reason"] == "duplicate-id"
        bob.order("again", "sell", 100, "22.00")
        fills = [ann.expect("fill") for _ in range(2)]
        assert [(fill["id"], fill["qty"]) for fill in fills] == [("second", 70), ("first", 30)]
