"""`start`, as a process."""

import os
import socket
import subprocess

import httpx
import psutil
import pytest

from sandbox.serving.network import lan_addresses
from tests.support.server import MANAGE, Server, free_port


def refusal(server, *args):
    done = server.manage("start", *args, check=False, timeout=60)
    assert (done.returncode, done.stdout) == (1, "")
    (line,) = done.stderr.splitlines()
    return line


def test_a_first_start_and_a_restart(tmp_path):
    with Server(tmp_path / "Données de cours", migrated=False) as server, httpx.Client() as web:
        assert web.get(f"{server.url}/healthz").status_code == 200
        first_link = server.sign_in_link
        assert web.get(first_link).headers["location"] == "/teach/"
        status = server.stop()
        if os.name == "posix":
            assert status == 0
            assert (server.data / "secret-key").stat().st_mode & 0o077 == 0
        assert server.output.endswith("Press Ctrl-C to stop.\n")

        server.start()
        assert server.sign_in_link != first_link
        assert web.get(f"{server.url}/account/").status_code == 200
        server.kill()
        server.start()


def test_a_second_server_on_the_same_data_is_refused(server):
    assert "already running" in refusal(server, "--port", free_port())
    assert httpx.get(server.sign_in_link).headers["location"] == "/teach/"


@pytest.mark.parametrize("flag", ["--port", "--fix-port", "--binary-port"])
def test_a_port_in_use_is_named(tmp_path, flag):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        line = refusal(Server(tmp_path), "--port", free_port(), flag, port)
    assert line.endswith(f"Port {port} is in use. Choose another with {flag}.")


def test_a_damaged_database_is_named_and_left_alone(tmp_path):
    file = tmp_path / "openbell.sqlite3"
    file.write_bytes(b"not a database, " * 100)
    assert f"Cannot use the database {file}" in refusal(Server(tmp_path), "--port", free_port())
    assert file.read_bytes() == b"not a database, " * 100


def test_only_commands_with_a_database_need_the_data_folder(tmp_path):
    scenario = tmp_path / "empty.scenario"
    scenario.write_text("case nothing\n", encoding="utf-8")
    nowhere = Server(tmp_path, env={"OPENBELL_DATA": str(scenario / "data")}, migrated=False)
    assert "Set OPENBELL_DATA to a folder of your own" in refusal(nowhere, "--port", free_port())
    assert "nothing" in nowhere.manage("play", scenario).stdout


def test_commands_that_meet_on_a_fresh_folder_migrate_in_turn(tmp_path):
    code = "from sandbox.storage.database import migrate; migrate()"
    env = Server(tmp_path, migrated=False).env
    racers = [subprocess.Popen([*MANAGE, "shell", "-v0", "-c", code], env=env) for _ in range(3)]
    assert [racer.wait(120) for racer in racers] == [0, 0, 0]


def test_what_every_response_carries(server):
    missing = httpx.get(f"{server.url}/no/such/page/")
    assert (missing.status_code, "There is nothing here" in missing.text) == (404, True)
    policy = missing.headers["content-security-policy"]
    assert policy.startswith("default-src 'self';")
    assert policy.endswith(f"ws://127.0.0.1:{server.port}")
    assert "unsafe" not in policy

    url = f"{server.url}/static/base/base.css"
    headers = httpx.get(url).headers
    assert "max-age=0" in headers["cache-control"]
    assert headers["x-content-type-options"] == "nosniff"
    assert (httpx.head(url).content, httpx.post(url).status_code) == (b"", 405)
    assert httpx.get(url, headers={"If-None-Match": headers["etag"]}).status_code == 304
    assert "out of date" in httpx.post(f"{server.url}/sign-in/").text


def test_behind_an_https_proxy(tmp_path):
    with Server(tmp_path, env={"OPENBELL_URL": "https://openbell.test/"}) as server:
        assert "no issues" in server.manage("check", "--deploy", "--fail-level", "WARNING").stdout
        assert httpx.get(f"{server.url}/healthz").status_code == 200
        link = server.sign_in_link.replace("https://openbell.test", server.url)
        assert httpx.get(link).headers["location"] == server.sign_in_link
        https = {"X-Forwarded-Proto": "https"}
        assert httpx.get(link, headers=https | {"Host": "other.test"}).status_code == 400
        proxied = httpx.get(link, headers=https | {"Host": "openbell.test"})
        assert proxied.headers["location"] == "/teach/"
        assert all("Secure" in cookie for cookie in proxied.headers.get_list("set-cookie"))


def listening_on(server):
    sockets = psutil.Process(server.pid).net_connections()
    return {one.laddr.ip for one in sockets if one.status == psutil.CONN_LISTEN}


def test_an_idle_server_is_small_and_private(server):
    assert httpx.get(f"{server.url}/sign-in/").status_code == 200
    assert psutil.Process(server.pid).memory_info().rss < 150e6
    assert listening_on(server) == {"127.0.0.1"}


def test_lan_prints_the_address_for_the_class(tmp_path):
    with Server(tmp_path, "--lan") as server:
        assert listening_on(server) == {"0.0.0.0"}
        hosts = lan_addresses()
        expected = f"for the class: http://{hosts[0]}:{server.port}" if hosts else "on no network"
        assert expected in server.output
