"""A small market in the database, and reading a streamed response."""

import asyncio
import csv
import io
import re
from html import unescape

from engine.commands import Open
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.participants.models import Trader
from tests.support.server import wait_until


def two_firm_market(course, **settings):
    """The open market, and the seats of Ann and Abe of ALFA, and of Bob, a floor broker at BETA."""
    market = course.markets.create(name="Tuesday", **settings)
    market.symbols.create(name="XYZ", luld_tier=None, collar_percent=None)
    alfa = course.firms.create(name="Alfa <b>", etp_id="ALFACO", clearing_firm="0161")
    beta = course.firms.create(name="Beta", etp_id="BETACO", clearing_firm="0443")
    own, other = alfa.mpids.create(code="ALFA"), beta.mpids.create(code="BETA")
    people = [("Ann", own, ""), ("Abe", own, ""), ("Bob", other, "77")]
    seats = [
        market.seats.create(trader=Trader.objects.create(name=name, mpid=mpid, badge=badge))
        for name, mpid, badge in people
    ]
    run_offline(market.code, [Control(Open())])
    return market, *seats


def streamed(response):
    return downloaded(response).decode()


def records(response):
    """A CSV download's rows, by heading."""
    return list(csv.DictReader(io.StringIO(downloaded(response).decode("utf-8-sig"))))


def answered(client, url):
    response = client.get(url)
    return response.status_code != 202 and response


def read_page(client, url):
    """A report's HTML. While the record is being read, it asks again as a browser is told to."""
    response = wait_until(lambda: answered(client, url), url)
    assert response.status_code == 200
    return response.text


def words(html):
    """A page's text, with one space wherever there was any."""
    return " ".join(unescape(re.sub(r"<script.*?</script>|<[^>]*>", " ", html)).split())


def downloaded(response):
    async def read():
        return b"".join([chunk async for chunk in response])

    assert response.status_code == 200
    return asyncio.run(read())
