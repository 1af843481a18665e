"""`two-desks` with its robots, in a first round that is an hour long, scored, and without news."""

import json

# A rival commit runs this too, so it uses the names that every release has.
SCRIPT = """
import json, re
from django.db import transaction
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.lessons.starting import start_lesson
from sandbox.markets import seating
from sandbox.markets.live.journal import run_offline
from sandbox.participants.models import Course
text = re.sub(rb"(?m)^(events|practice|hide) = .*", b"", builtin_source("two-desks"))
text = text.replace(b"= 360", b"= 3600").replace(b'stp = "none"', b'stp = "N"')
market = start_lesson(Course.objects.get(), text, seed=1)
type(market).objects.filter(pk=market.pk).update(max_position=None, starting_cash=1_000_000)
traders = []
with transaction.atomic():
    for number in range({traders}):
        seat = seating.join(market, f"Trader {{number}}")
        traders.append({{"token": seat.new_token()}})
        seat.save()
run_offline(market.code, [notes.Advance("waiting").note(), notes.Advance("pre-open").note()])
print(json.dumps({{"code": market.code, "traders": traders}}))
"""


def open_lesson(server, traders=0):
    """Gives its code and its traders' tokens, as `create_market` does."""
    return json.loads(server.shell(SCRIPT.format(traders=traders)))
