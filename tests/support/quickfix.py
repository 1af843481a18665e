"""A real QuickFIX initiator, built from Debian's libquickfix-dev, that validates what it gets."""

import os
import re
import shutil
import subprocess
import threading
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

from tests.support.server import ROOT, wait_until

HEADERS = Path("/usr/include/quickfix")
_PARTS = r"FIELD_SET\(\*this, FIX::(\w+)\)|class (\w+): public FIX::Group|(\};)"
SOURCE = ROOT / "tests" / "gateways" / "quickfix" / "initiator.cpp"


def build(folder):
    """The program and its dictionary. These headers do not compile as anything after C++14."""
    command = ["g++", "-std=c++14", "-w", SOURCE, "-o", folder / "initiator"]
    subprocess.run([*command, "-lquickfix", "-pthread"], check=True)
    if own := os.environ.get("OPENBELL_FIX42_XML"):
        shutil.copy(own, folder / "FIX42.xml")
    else:
        ElementTree(_dictionary()).write(folder / "FIX42.xml")


def _dictionary():
    """Debian ships no FIX42.xml, but QuickFIX's headers were made from it: they have each
    message's fields, those that it requires, and their types. They lack its lists of values."""

    def read(name):
        return (HEADERS / name).read_text(encoding="utf-8")

    def add_fields(parent, source):
        required = re.findall(r"const FIX::(\w+)& a", source)
        inside = [parent]
        for name, group, end in re.findall(_PARTS, source):
            if name and inside[-1].find(f"*[@name='{name}']") is None:
                SubElement(
                    inside[-1], "field", name=name, required="Y" if name in required else "N"
                )
            elif group:  # its count was listed as a field just before
                inside.append(inside[-1].find(f"field[@name='{group}']"))
                inside[-1].tag = "group"
            elif end and len(inside) > 1:
                inside.pop()

    root = Element("fix", type="FIX", major="4", minor="2", servicepack="0")
    header, trailer = read("fix42/Message.h").split("class Trailer")
    add_fields(SubElement(root, "header"), header)
    add_fields(SubElement(root, "trailer"), trailer)
    messages, fields = SubElement(root, "messages"), SubElement(root, "fields")
    for path in (HEADERS / "fix42").glob("*.h"):
        if kind := re.search(r'FIX::MsgType\("(\w)"\)', source := read(path)):
            add_fields(SubElement(messages, "message", name=path.stem, msgtype=kind[1]), source)
    used = {field.get("name") for field in (*root.iter("field"), *root.iter("group"))}
    numbers = dict(re.findall(r"const int (\w+) = (\d+);", read("FixFieldNumbers.h")))
    for kind, name in re.findall(r"DEFINE_(\w+)\((\w+)\);", read("FixFields.h")):
        if name in used:
            SubElement(fields, "field", name=name, number=numbers[name], type=kind)
    return root


class Initiator:
    """Its sequence numbers are kept in `store`, as a firm's would be."""

    def __init__(self, built, store, port, trader, *, served=None, **more):
        settings = {
            "ConnectionType": "initiator",
            "BeginString": "FIX.4.2",
            "SenderCompID": trader["fix_sender"],
            "TargetCompID": "OPENBELL",
            "SocketConnectHost": "127.0.0.1",
            "SocketConnectPort": port,
            "StartTime": "00:00:00",
            "EndTime": "00:00:00",
            "HeartBtInt": 30,
            "LogonTimeout": 60,
            "ReconnectInterval": 1,
            "FileStorePath": store,
            "DataDictionary": built / "FIX42.xml",
        } | more
        path = store / f"{trader['fix_sender']}.cfg"
        lines = [f"{name}={value}" for name, value in settings.items()]
        path.write_text("\n".join(["[DEFAULT]", *lines, "[SESSION]", ""]), encoding="utf-8")
        if served:  # as they came, with the dictionary beside them, and with no token
            path.write_text(served, encoding="utf-8")
            shutil.copy(built / "FIX42.xml", store)
        self._process = subprocess.Popen(
            [built / "initiator", path, "" if served else trader["token"]],
            cwd=store,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        self.seen = {"logon": [], "logout": [], "sent": [], "got": [], "admin": []}
        self._reader = threading.Thread(target=self._read)
        self._reader.start()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        """With no Logout: the connection just drops."""
        self._process.kill()
        self._reader.join()
        self._process.communicate()
        rejects = [message for message in self.seen["sent"] if message[35] == "3"]
        assert not rejects, "QuickFIX found fault with a message"

    def send(self, kind, fields):
        """A list is the values of a field that repeats."""
        listed = ({35: kind} | fields).items()
        pairs = [(t, v) for t, each in listed for v in (each if isinstance(each, list) else [each])]
        self._process.stdin.write("|".join(f"{t}={v}" for t, v in pairs if v is not None) + "\n")
        self._process.stdin.flush()

    def wait_for(self, count, what="got"):
        wait_until(lambda: len(self.seen[what]) >= count, f"{count} of '{what}'")
        return self.seen[what]

    def _read(self):
        for line in self._process.stdout:
            what, _, message = line.partition(" ")
            pairs = [field.split("=", 1) for field in message.split("\x01")[:-1]]
            entries = " ".join(value for tag, value in pairs if tag in ("269", "270", "271"))
            self.seen[what].append({int(tag): value for tag, value in pairs} | {"entries": entries})
