"""Students joining by name, who fetch what a browser would, at a fraction of its cost."""

import asyncio
import re
import time
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from websockets.asyncio.client import connect


def screen_files(server):
    root = Path(server.command[-1]).parent
    return [
        f"/{path.relative_to(root).as_posix()}"
        for folder in ("base", "markets")
        for path in (root / "static" / folder).rglob("*.*")
    ]


class Browser:
    def __init__(self, host, reader, writer):
        self.host, self._reader, self._writer = host, reader, writer
        self.cookies = {}

    @property
    def cookie(self):
        return "; ".join(f"{name}={value}" for name, value in self.cookies.items())

    async def fetch(self, path, form=None, status=200):
        body = urlencode(form or {})
        self._writer.write(
            f"{'POST' if form else 'GET'} {path} HTTP/1.1\r\nHost: {self.host}\r\n"
            f"Cookie: {self.cookie}\r\nContent-Type: application/x-www-form-urlencoded\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = (await self._reader.readuntil(b"\r\n\r\n")).decode()
        assert head.startswith(f"HTTP/1.1 {status}"), head
        self.cookies.update(re.findall(r"(?i)set-cookie: *(\w+)=([^;]*)", head))
        await self._reader.readexactly(int(re.search(r"(?i)content-length: (\d+)", head)[1]))


async def join(port, code, files, number):
    """From the join link to a live screen. Gives the seconds that it took, and its socket."""
    start, host = time.perf_counter(), f"127.0.0.1:{port}"
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    browser = Browser(host, reader, writer)
    await browser.fetch(f"/j/{code}/")
    form = {"name": f"Student {number}", "csrfmiddlewaretoken": browser.cookies["csrftoken"]}
    await browser.fetch(f"/j/{code}/", form, status=302)
    for path in (f"/m/{code}/", *files, f"/m/{code}/history/"):
        await browser.fetch(path)
    writer.close()
    socket = await connect(
        f"ws://{host}/ws/markets/{code}/",
        origin=f"http://{host}",
        additional_headers={"Cookie": browser.cookie},
        proxy=None,
        open_timeout=120,
        max_queue=None,
    )
    assert '"snapshot"' in await socket.recv()
    return time.perf_counter() - start, socket


def join_at_once(port, code, files, students):
    async def run():
        async with asyncio.timeout(300):
            joined = await asyncio.gather(*(join(port, code, files, n) for n in range(students)))
        waits, sockets = zip(*joined, strict=True)
        await asyncio.gather(*(socket.close() for socket in sockets))
        print(
            f"{students} students joined at once: the median had a live screen in "
            f"{median(waits):.1f} s, the last in {max(waits):.1f} s",
            flush=True,
        )
        return max(waits)

    return asyncio.run(run())
