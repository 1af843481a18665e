"""A student's seat in a lesson on a real server, with a token and a browser's cookie."""

import json

import httpx

from sandbox.markets.auth import cookie_name

START = """
import json
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.seating import join
from sandbox.participants.models import Course
from tests.support.lessons import Offline

market = start_lesson(Course.objects.first(), {lesson!r}, seed=1)
seat = join(market, "Ada")
token = seat.new_token()
seat.save()
running = Offline(market)
running.handle(controls.start())
running.handle(controls.advance())
running.handle(controls.publish_news("=1+1 is the news"))
running.beat(10)
print(json.dumps({{"code": market.code, "token": token, "key": seat.key}}))
"""


class Seated(httpx.Client):
    """Round 1 is open. Requests carry both the cookie and the token."""

    def __init__(self, server, lesson):
        made = json.loads(server.shell(START.format(lesson=lesson)))
        self.code, self.token = made["code"], made["token"]
        super().__init__(
            base_url=server.url,
            cookies={cookie_name(self.code): made["key"]},
            headers={"Authorization": f"Bearer {self.token}"},
            timeout=60,
            trust_env=False,
        )

    def submit(self, path, **fields):
        self.get(path)
        return self.post(path, data={"csrfmiddlewaretoken": self.cookies["csrftoken"], **fields})
