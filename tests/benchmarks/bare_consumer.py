"""The yardstick for durable orders: a Channels consumer that only group-commits and replies.

`python -m tests.benchmarks.bare_consumer PORT DATABASE` serves it with Openbell's own settings
for uvicorn and SQLite. Like Openbell's, it skips Channels' hop to the ORM's thread.
"""

import asyncio
import json
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor

import uvicorn
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings

waiting = []
thread = ThreadPoolExecutor(1)
arrived = asyncio.Event()


class Bare(AsyncWebsocketConsumer):
    async def dispatch(self, message):
        await getattr(self, message["type"].replace(".", "_"))(message)

    async def connect(self):
        await self.accept()
        await self.send('[{"type":"snapshot"}]')

    async def receive(self, text_data=None, bytes_data=None):
        waiting.append((self, json.loads(text_data)["id"], text_data))
        arrived.set()


async def commit_forever(path):
    database = sqlite3.connect(path, check_same_thread=False)
    database.executescript(
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE log (body TEXT)"
    )

    def commit(rows):
        with database:
            database.executemany("INSERT INTO log VALUES (?)", rows)

    while await arrived.wait():
        arrived.clear()
        batch, waiting[:] = waiting[:], []
        rows = [(text,) for *_, text in batch]
        await asyncio.get_running_loop().run_in_executor(thread, commit, rows)
        for consumer, order_id, _ in batch:
            await consumer.send(f'[{{"type":"accepted","id":"{order_id}"}}]')


def main(port, path):
    settings.configure()
    sys.setswitchinterval(0.0005)
    consumer, tasks = Bare.as_asgi(), []

    async def application(scope, receive, send):
        tasks[:] = tasks or [asyncio.create_task(commit_forever(path))]
        await consumer(scope, receive, send)

    options = {"ws": "websockets-sansio", "ws_per_message_deflate": False, "lifespan": "off"}
    uvicorn.run(application, port=int(port), log_level="error", **options)


if __name__ == "__main__":
    main(*sys.argv[1:])
