"""The join pages as the server answers them."""

import asyncio

import httpx
import pytest

from sandbox.asgi import application
from sandbox.markets import guesses as guessing
from sandbox.markets.plain_market import create_plain_market
from sandbox.markets.views import join as views


@pytest.fixture
def code(transactional_db, monkeypatch):
    monkeypatch.setattr(views, "guesses", guessing.Guesses(clock=lambda: 0))
    monkeypatch.setattr(guessing, "WAIT_SECONDS", 3600)
    return create_plain_market(1)[0].code


def phone():
    return httpx.AsyncClient(transport=httpx.ASGITransport(application), base_url="http://test")


async def test_a_hall_joins_at_once_while_a_guesser_among_them_is_kept_waiting(code):
    async def join(name):
        async with phone() as browser:
            await browser.get(f"/j/{code}/")
            form = {"name": name, "csrfmiddlewaretoken": browser.cookies["csrftoken"]}
            return await browser.post(f"/j/{code}/", data=form, follow_redirects=True)

    await join("Early")
    async with phone() as guesser:
        for n in range(guessing.FREE_MISSES):
            assert (await guesser.get(f"/j/WRNG{n:02}/")).status_code == 404
        guess = asyncio.create_task(guesser.get("/j/WRONG2/"))
        pages = await asyncio.gather(*(join(f"Student {n}") for n in range(30)))
        assert not guess.done()
        guess.cancel()
    for n, page in enumerate(pages):
        assert (page.url.path, f"Student {n}" in page.text) == (f"/m/{code}/", True)
        assert "content-security-policy" in page.headers
