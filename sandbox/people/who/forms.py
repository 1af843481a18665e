"""The page's forms. The models check what is typed, as they do for the admin."""

from collections.abc import Container
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.markets import seating
from sandbox.participants.admin_forms import StakeForm as CheckedStake
from sandbox.participants.enrol import free_codes
from sandbox.participants.models import ClientId, Firm, Mpid, Stake, SubIdentifier
from sandbox.people.who import changes
from sandbox.people.who.changes import Move
from sandbox.people.who.directory import Directory, Person, some_names

NO_PLACE, EVENLY, BY_GROUP = "none", "evenly", "evenly-by-group"


def choices(form: forms.BaseForm, name: str, options: dict[str, Any]) -> None:
    form.fields[name].choices = options  # type: ignore[attr-defined]


def _clients(directory: Directory) -> dict[str, str]:
    return {str(client.pk): str(client) for client in directory.clients}


def _client(directory: Directory, key: str) -> ClientId | None:
    return next((client for client in directory.clients if str(client.pk) == key), None)


class RowForm(forms.ModelForm):  # type: ignore[type-arg]
    """A firm, a stake or an identifier of the course's own."""

    noun: ClassVar[str]
    seldom: ClassVar[tuple[str, ...]] = ()
    """The fields that are folded away."""

    def __init__(self, directory: Directory, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.instance.course = directory.course
        self.directory = directory
        for field in self.fields.values():
            if isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
                field.queryset = field.queryset.filter(course=directory.course, market=None)
                field.empty_label = "Choose…"

    def apply(self) -> str:
        return f"Saved: {self.save()}."

    def losses(self) -> str:
        """What else goes if the row is removed."""
        return ""


class FirmForm(RowForm):
    noun = "firm"
    mpid = forms.CharField(
        label="First MPID",
        required=False,
        help_text="Four letters or digits. Left empty, it is made from the ETP ID.",
    )
    field_order = ("name", "etp_id", "mpid")
    seldom = ("default_stp", "default_level", "clearing_firm")

    class Meta:
        model = Firm
        fields = ("name", "etp_id", "default_stp", "default_level", "clearing_firm")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if self.instance.pk:
            del self.fields["mpid"]

    def apply(self) -> str:
        said = super().apply()
        if "mpid" in self.fields:
            taken = {mpid.code for mpid in self.directory.mpids}
            code = self.cleaned_data["mpid"] or next(free_codes([self.instance.etp_id], taken))
            mpid = Mpid(course=self.directory.course, firm=self.instance, code=code)
            try:
                mpid.full_clean()
            except ValidationError as error:
                raise ValidationError({"mpid": error.messages[0]}) from None
            mpid.save()
        return said

    def losses(self) -> str:
        people = self.directory.firms[self.initial["etp_id"]].people
        return f"Its MPIDs, sub-identifiers and stakes go with it.{_displaced(people)}"


class StakeForm(RowForm, CheckedStake):
    noun = "stake"

    class Meta:
        model = Stake
        fields = ("owner", "owned", "percent", "control")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["percent"] = (
            f"{self.instance.percent.normalize():f}" if self.instance.pk else ""
        )

    def clean(self) -> None:
        super().clean()
        said = self.cleaned_data
        if not (self.errors or said["control"]) and said["percent"] is None:
            self.add_error("percent", "Type the share that the owner holds, or tick Control.")


class MpidForm(RowForm):
    noun = "MPID"

    class Meta:
        model = Mpid
        fields = ("firm", "code")

    def losses(self) -> str:
        people = self.directory.people.values()
        under = [p for p in people if p.trader and p.trader.mpid_id == self.instance.pk]
        return f"Its sub-identifiers go with it.{_displaced(under)}"


class SubForm(RowForm):
    noun = "sub-identifier"

    class Meta:
        model = SubIdentifier
        fields = ("mpid", "code")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["mpid"].disabled = bool(self.instance.pk)  # its traders are under that MPID

    def losses(self) -> str:
        return "Its students stay under the MPID, with no sub-identifier."


class ClientForm(RowForm):
    noun = "Client ID"

    class Meta:
        model = ClientId
        fields = ("code", "name")

    def losses(self) -> str:
        return "Its students keep their places, with no Client ID."


def _displaced(people: list[Person]) -> str:
    return f" These students lose their place: {some_names(people)}." if people else ""


ROW_FORMS: dict[str, type[RowForm]] = {
    "firm": FirmForm,
    "stake": StakeForm,
    "mpid": MpidForm,
    "sub": SubForm,
    "client": ClientForm,
}


class PersonForm(forms.Form):
    """One person's place. With no `person`, a name says who: from the roster, or someone new."""

    name = forms.CharField(
        help_text="Someone who is not on the roster gets this place by joining under this name.",
        widget=forms.TextInput({"list": "unplaced", "autocomplete": "off"}),
    )
    place = forms.ChoiceField(help_text="An MPID, or a sub-identifier within one.")
    client = forms.ChoiceField(label="Client ID", required=False)
    seldom = ()

    def __init__(
        self, directory: Directory, person: Person | None, *args: Any, **options: Any
    ) -> None:
        super().__init__(*args, **options)
        self.directory, self.person = directory, person
        choices(self, "place", {"": "Choose…", **directory.place_choices()})
        choices(self, "client", {"": "None"} | _clients(directory))
        if person and person.place:
            self.initial["place"] = person.place.key
            self.initial["client"] = person.client and person.client.pk
        if person and person.student:
            del self.fields["name"]
        elif person and person.trader:
            self.initial["name"] = person.trader.name
            del self.fields["name"].widget.attrs["list"]

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.person and name == self.initial["name"]:
            return name
        found = [each for each in self.directory.named(name) if each is not self.person]
        if found and self.person:
            raise ValidationError(f"The course already has {found[0].name}. Add an initial.")
        if not found:
            return checked_name(name)
        self.person = only_one(name, found)
        return self.person.trader.name if self.person.trader else name

    def apply(self) -> str:
        said = self.cleaned_data
        person = self.person or Person(said["name"], None, None)
        if person.trader and not person.student and person.trader.name != said["name"]:
            person.name = person.trader.name = said["name"]
            person.trader.save(update_fields=["name"])
        place = self.directory.places[said["place"]]
        changes.move([Move(person, place, _client(self.directory, said["client"]))])
        return f"{person.name} is placed at {place}."


def checked_name(typed: str) -> str:
    try:
        return seating.clean_name(typed)
    except seating.JoinError as error:
        raise ValidationError(str(error).replace("your name", "a name")) from None


def only_one(name: str, found: list[Person]) -> Person:
    if len(found) > 1:
        raise ValidationError(f"{name} could be any of {some_names(found)}. Write one of those.")
    return found[0]


class _Ticks(forms.MultipleChoiceField):
    """Django would go through all the choices for each tick."""

    known: Container[str] = ()

    def valid_value(self, value: Any) -> bool:
        return value in self.known


class PlacingForm(forms.Form):
    """Several people at once."""

    who = forms.ChoiceField()
    where = forms.ChoiceField()
    client = forms.ChoiceField(label="Client ID", required=False)
    ticked = _Ticks(required=False)
    prefix = "placing"

    def __init__(self, directory: Directory, *args: Any) -> None:
        super().__init__(*args)
        self.directory = directory
        groups = {p.group.casefold(): p.group for p in directory.people.values() if p.group}
        who: dict[str, Any] = {
            "ticked": "Those ticked below",
            "unplaced": "All who have no place",
            "all": "Everyone",
        }
        where: dict[str, Any] = {"": "Choose…", EVENLY: "Evenly across the firms"}
        if groups:
            who["A group"] = {f"group:{key}": groups[key] for key in sorted(groups)}
            where[BY_GROUP] = "Evenly, each group in one firm"
        choices(self, "who", who)
        choices(self, "where", where | {NO_PLACE: "No place"} | directory.place_choices())
        choices(self, "client", {"": "As it is", "none": "None"} | _clients(directory))
        choices(self, "ticked", dict.fromkeys(directory.people, ""))
        vars(self.fields["ticked"])["known"] = directory.people

    def _people(self) -> list[Person]:
        who, everyone = self.cleaned_data["who"], self.directory.people
        if who == "ticked":
            return [everyone[key] for key in dict.fromkeys(self.cleaned_data["ticked"])]
        if who == "unplaced":
            return self.directory.unplaced
        return [p for p in everyone.values() if who in ("all", f"group:{p.group.casefold()}")]

    def apply(self) -> str:
        moves, said = self._plan()
        moves.save()
        return said

    def _plan(self) -> tuple[changes._Moves, str]:
        directory, people, where = self.directory, self._people(), self.cleaned_data["where"]
        if not people:
            raise ValidationError("That is nobody. Tick some students, or choose others under Who.")
        counted = people[0].name if len(people) == 1 else f"{len(people):,} students"
        if where == NO_PLACE:
            moves = changes._Moves(Move(person, None) for person in people)
            return moves, f"Took {counted} out of the firms."
        if not directory.places:
            raise ValidationError("There is nowhere to place them yet. Add a firm.")
        if where in directory.places:
            places, to = (
                dict.fromkeys(people, directory.places[where]),
                f"at {directory.places[where]}",
            )
        else:
            places = changes.spread(directory, people, by_group=where == BY_GROUP)
            to = "across the firms"
        client = self.cleaned_data["client"]
        chosen = _client(directory, client)
        moves = changes._Moves(
            Move(person, place, chosen if client else person.client)
            for person, place in places.items()
        )
        return moves, f"Placed {counted} {to}."


class PairForm(forms.Form):
    one = forms.ChoiceField(label="One student")
    other = forms.ChoiceField(label="The other")
    rulebook = forms.ChoiceField(choices={name: each.title for name, each in RULEBOOKS.items()})

    def __init__(self, directory: Directory, asked: dict[str, str]) -> None:
        """What was not asked, or has gone since, is filled in, so there is always an answer."""
        people = directory.people
        usual = sorted(people, key=lambda key: not people[key].trader)
        one = asked["one"] if asked.get("one") in people else next(iter(usual), "")
        others = (key for key in usual if key != one)
        other = asked["other"] if asked.get("other") in people else next(others, "")
        self.book = RULEBOOKS.get(asked.get("rulebook", ""), DEFAULT_RULEBOOK)
        self.pair = (people[one], people[other]) if other and one != other else None
        super().__init__(initial={"one": one, "other": other, "rulebook": self.book.name})
        names = {key: f"{p.name} · {p.place or 'no place'}" for key, p in people.items()}
        choices(self, "one", names)
        choices(self, "other", names)
