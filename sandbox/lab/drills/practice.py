"""Practice, open to everyone. A run's seed and picks are in its address, so nothing is stored."""

import secrets

from django import forms
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.views.decorators.http import require_safe

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.lab.drills.cards import PRACTICE_COUNT, practice_card
from sandbox.lab.drills.questions import TOPICS, topics_for
from sandbox.serving import workers

_SEEDS = 10**9
_SUMMARIES = {
    "priority": "Price, display and time, and own orders in the queue.",
    "modifiers": "What each modifier cancels, and what a missing one does.",
    "identifiers": "Levels, sub-identifiers, Client IDs and stakes.",
    "pegs": "An order follows the quote, and meets another.",
    "short-sales": "The price test holds an order, and then lets it move.",
    "luld": "A band holds an order, and then moves.",
    "auctions": "The price of an auction, and own orders in it.",
    "routing": "An order goes to another exchange, and comes back.",
}


class _Place(forms.Form):
    rulebook = forms.ChoiceField(choices={name: name for name in RULEBOOKS}, required=False)
    seed = forms.IntegerField(min_value=0, max_value=_SEEDS, required=False)
    picks = forms.RegexField(r"\A[0-9]*\Z", max_length=PRACTICE_COUNT, required=False)
    n = forms.IntegerField(min_value=1, max_value=PRACTICE_COUNT + 1, required=False)


@require_safe
def topics(request: HttpRequest) -> HttpResponse:
    return render(request, "lab/drills/topics.html", _menu(request))


def _menu(request: HttpRequest) -> dict[str, object]:
    return {
        "rulebook": RULEBOOKS.get(request.GET.get("rulebook", ""), DEFAULT_RULEBOOK),
        "rulebooks": RULEBOOKS.values(),
        "topics": [(name, title, _SUMMARIES[name]) for name, title in TOPICS.items()],
        "count": PRACTICE_COUNT,
    }


def _refusal(request: HttpRequest, problem: str, status: int) -> HttpResponse:
    context = _menu(request) | {"problem": problem}
    return TemplateResponse(request, "lab/drills/topics.html", context, status=status)


@require_safe
async def run(request: HttpRequest, topic: str) -> HttpResponse:
    place = _Place(request.GET)
    if topic not in TOPICS or not place.is_valid():
        status = 400 if topic in TOPICS else 404
        return _refusal(request, "That link is not a drill's. Choose a topic to start one.", status)
    given = place.cleaned_data
    rulebook, seed = RULEBOOKS[given["rulebook"] or DEFAULT_RULEBOOK.name], given["seed"]
    if topic not in topics_for(rulebook):
        problem = (
            f"Under {rulebook.title}, hidden orders cannot carry STP, so a peg never meets an own "
            "order. Choose another topic or rulebook."
        )
        return _refusal(request, problem, 404)
    if seed is None:
        return HttpResponseRedirect(f"?rulebook={rulebook.name}&seed={secrets.randbelow(_SEEDS)}")
    picks = [int(digit) for digit in given["picks"]]
    try:
        card, answered = await workers.quick.call(
            practice_card, topic, rulebook.name, seed, picks, given["n"] or 1
        )
    except workers.WorkError as error:
        return _refusal(request, str(error), 503)
    context = {
        "title": TOPICS[topic],
        "rulebook": rulebook,
        "seed": seed,
        "card": card,
        "answered": answered,
        "right": sum(not each.mistake for each in answered),
        "picks": "".join(str(each.pick) for each in answered),
        "number": len(answered) + bool(card and not card.marked),
        "count": PRACTICE_COUNT,
    }
    return TemplateResponse(request, "lab/drills/practice.html", context)
