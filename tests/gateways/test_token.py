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
