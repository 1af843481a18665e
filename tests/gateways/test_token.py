from sandbox.gateways.models import DropCopy, FixSession
from sandbox.markets import auth
from sandbox.markets.plain_market import create_plain_market


def test_a_token_is_shown_once_and_only_to_its_seat(db, client):
    market, [(seat, old), (other, others)] = create_plain_market(2)
    page = f"/m/{market.code}/token/"
    assert client.post(page).url == f"/j/{market.code}/"
    client.cookies[auth.cookie_name(market.code)] = seat.key
    assert client.put(page).status_code == 405
    before = client.get(page).context["logins"]
    assert auth.seat_by_token(old) == seat
    made = client.post(page)
    token, logins = made.context["token"], made.context["logins"]
    assert all(shown in made.text for shown in (token, *logins))
    assert "no-store" in made["Cache-Control"]
    assert (logins.fix_sender, logins.binary_login == before.binary_login) == (before[0], False)
    assert [auth.seat_by_token(each) for each in (token, old, others)] == [seat, None, other]
    assert token not in client.get(page).text


def test_it_lists_the_sessions_that_the_instructor_added_for_this_trader(db, client):
    market, seated = create_plain_market(2)
    mine, theirs = (
        (
            FixSession.objects.create(seat=seat).name,
            FixSession.objects.create(seat=seat).name,
            DropCopy.objects.create(market=market, firm=seat.trader.mpid.firm).name,
        )
        for seat, _ in seated
    )
    client.cookies[auth.cookie_name(market.code)] = seated[0][0].key
    text = client.get(f"/m/{market.code}/token/").text
    assert [text.count(name) for name in mine + theirs] == [1, 1, 1, 0, 0, 0]
