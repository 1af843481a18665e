"""The admin and a running market."""

import json

import httpx
import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect


def test_deleting_a_course_ends_its_market_and_erases_its_orders(server):
    made = json.loads(server.manage("create_market", "--traders", 2, "--open", "--json").stdout)
    course, name = server.shell(f"""
        from sandbox.markets.models import Market
        course = Market.objects.get(code="{made["code"]}").course
        print(course.pk, course.name)
    """).split(" ", 1)

    def on_disk():
        return any(b"telltale" in file.read_bytes() for file in server.data.glob("*.sqlite3*"))

    url = f"ws://127.0.0.1:{server.port}/ws/markets/{made['code']}/"
    bearer = {"Authorization": f"Bearer {made['traders'][0]['token']}"}
    with connect(url, additional_headers=bearer) as socket, httpx.Client() as web:
        order = {"type": "order", "symbol": "XYZ", "side": "buy", "qty": 100, "price": "22.00"}
        socket.send(json.dumps(order | {"id": "telltale"}))
        while '"accepted"' not in socket.recv(30):
            pass
        assert on_disk()

        web.get(server.sign_in_link)
        fields = {"name": name, "csrfmiddlewaretoken": web.cookies["csrftoken"]}
        assert web.post(f"{server.url}/courses/{course}/delete/", data=fields).status_code == 302
        assert not on_disk()
        with pytest.raises(ConnectionClosed):  # noqa: PT012
            while True:
                socket.recv(30)
    assert "Traceback" not in server.output
