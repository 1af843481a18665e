"""Every route and socket message that can change anything has an answer to "twice" and "stale".

A new one fails here until it has a row. The tests of each answer are beside its own subject.
"""

from typing import get_args

from django.urls import URLResolver, get_resolver

from sandbox.gateways.rest.api import api
from sandbox.markets.feed.inbound import TraderMessage
from sandbox.participants.acting import _HER_PAGES
from sandbox.teach.console.actions import ACTIONS
from sandbox.teach.console.seat_actions import SEAT_ACTIONS

BY_ID = "It carries an id, and a repeat is given the first answer."
SAME = "It sets a value, so twice is as once."
SPENT = "The first uses it up, and the second is told so."
NOTHING = "It changes nothing that is stored."
OWN_FIELDS = "Only the fields that she changed are saved, and a clash is refused."
NAMED = "It names all that it acts on, and does nothing if that has gone."
NEW = "It makes something new, from the form alone."
ROUND = "It carries the round that was shown, and is refused in another."
PREVIEWED = "It carries a digest of the preview, and a different outcome is previewed again."

VIEWS = {
    "healthz": (NOTHING, NOTHING),
    "admin": (BY_ID, OWN_FIELDS),
    "accounts.SignIn": (SAME, NAMED),
    "views.LogoutView": (SAME, NAMED),
    "no_route": (NOTHING, NOTHING),
    "accounts.account": (SAME, "A new password ends her other sessions, and so their forms."),
    "courses.accept": (SPENT, NAMED),
    "courses.invite": ("Each makes a link that works once. None is stored to show again.", NEW),
    "courses.withdraw_invitations": (BY_ID, "It withdraws every unused one, which is its purpose."),
    "courses.remove_colleague": (BY_ID, NAMED),
    "courses.delete": (BY_ID, "She types the course's name as it is now."),
    "join.join": (
        "The browser's second tap finds the seat that its first made.",
        "It carries the seat that she was shown, and she is asked about any other.",
    ),
    "join.leave": (SAME, "It carries the seat that she was shown, and leaves no other."),
    "join.seat_link": (SAME, NAMED),
    "course.name_course": (BY_ID, NAMED),
    "course.end_class": (BY_ID, NAMED),
    "views.roster": (BY_ID, PREVIEWED),
    "views.make_firms": (BY_ID, "It follows the roster's groups as they are now."),
    "views.change_student": (BY_ID, NAMED),
    "views.bring_back": (BY_ID, NAMED),
    "views.erase": (BY_ID, NAMED),
    "views.change_section": (BY_ID, NAMED),
    "views.checked": (BY_ID, f"{OWN_FIELDS} For a sheet: {PREVIEWED}"),
    "lessons.lesson": (BY_ID, NEW),
    "lessons.delete": (BY_ID, NAMED),
    "trial.trial": (NOTHING, NOTHING),
    "markets.new_market": (BY_ID, NEW),
    "console.act": (BY_ID, "As CONSOLE has it."),
    "console.act_on_seat": (BY_ID, "As CONSOLE has it."),
    "personal.personal_link": ("She gets the seat that she has.", NAMED),
    "personal.grades": (NOTHING, NOTHING),
    "views.homework": (BY_ID, OWN_FIELDS),
    "student_views.homework_link": (
        "The second finds the attempt that the first began.",
        "It carries how many attempts she had used.",
    ),
    "drills.assign": (BY_ID, NEW),
    "views.link": ("The second finds the attempt that the first began.", "As for homework."),
    "views.own_attempt": ("The first answer stands.", "It names its question."),
    "student_views.practice": ("The second finds the run that the first began.", NAMED),
    "student_views.control": (SAME, ROUND),
    "views.gradebook": (BY_ID, f"{OWN_FIELDS} A grade or a seat carries what she saw of it."),
    "views.changes": (BY_ID, "An undo is refused if the thing has changed again."),
    "views.questions": (BY_ID, NAMED),
    "views.student_grades": (BY_ID, "It carries whose the seat was."),
    "views.play": (NOTHING, NOTHING),
    "views.frames": (NOTHING, NOTHING),
    "views.share": (NOTHING, NOTHING),
    "token.token": ("Each makes a new token in place of the last, and shows it.", NEW),
    "base.RedirectView": (NOTHING, NOTHING),
}
CONSOLE = {
    ROUND: "open halt resume freeze close next-day start start-by-hand end clear-seats",
    OWN_FIELDS: "limits",
    NEW: "news",
    NAMED: "pause unpause speed lock roster-only links-only programs leaderboard schedule robots "
    "show-frames step-frames take-down-frames "
    "bands price-test away rename move mute remove link rejoin question show-answers",
}
ORDER = "Its id is the order's, and a repeat is given the stored outcome."
MESSAGES = {
    "order": (ORDER, f"{ROUND} A moved price never makes it stale."),
    "cancel": (SAME, "A partial fill never makes it stale."),
    "cancel_all": (SAME, "It carries the orders that were shown, and takes no other."),
    "replace": (BY_ID, OWN_FIELDS),
    "answer": ("The first answer stands.", "It names its question or tender, which must be open."),
    "pass": (SAME, ROUND),
}
REST = {
    "send_order": "order",
    "cancel_order": "cancel",
    "cancel_all": "cancel_all",
    "replace_order": "replace",
    "answer": "answer",
    "pass_round": "pass",
}


def routes(patterns, prefix="/"):
    for each in patterns:
        path = prefix + str(each.pattern).lstrip("^")
        if isinstance(each, URLResolver):
            yield from routes(each.url_patterns, path)
        else:
            yield path, each.callback


def allowed_methods(view):
    """Those of the innermost `require_http_methods`, or None if any may reach it."""
    while view:
        cells = zip(view.__code__.co_freevars, view.__closure__ or (), strict=True)
        if methods := dict(cells).get("request_method_list"):
            return methods.cell_contents
        view = getattr(view, "__wrapped__", None)
    return None


def changing_views():
    for path, view in routes(get_resolver().url_patterns):
        if path.startswith("/admin/"):
            yield path, "admin"
        elif "ninja" not in getattr(view, "func", view).__module__:
            methods = None if hasattr(view, "view_class") else allowed_methods(view)
            if methods is None or set(methods) - {"GET", "HEAD"}:
                named = getattr(view, "view_class", view)
                module = named.__module__.rpartition(".")[2]
                yield path, f"{module}.{named.__name__}".removeprefix("urls.")


def test_every_route_that_takes_a_post_has_its_answers():
    found = list(changing_views())
    assert {name for _, name in found} == VIEWS.keys()
    for path, name in found:
        assert VIEWS[name][0] != BY_ID or path.startswith(_HER_PAGES), path


def test_every_console_action_has_its_answers():
    assert {name for names in CONSOLE.values() for name in names.split()} == {
        *ACTIONS,
        *SEAT_ACTIONS,
    }


def test_every_socket_message_and_rest_operation_has_its_answers():
    assert {each.__struct_config__.tag for each in get_args(TraderMessage)} == MESSAGES.keys()
    changing = {
        operation.view_func.__name__
        for path in api.default_router.path_operations.values()
        for operation in path.operations
        if set(operation.methods) - {"GET", "HEAD"}
    }
    assert changing == REST.keys()
    assert set(REST.values()) <= MESSAGES.keys()
