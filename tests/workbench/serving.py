"""A real server on a free port of this computer, and a client that does what the editor's script does."""

import json
from contextlib import contextmanager
from html import unescape
from http.client import HTTPConnection
from re import search, sub
from threading import Thread
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from whynotch.workbench.bench import open_bench
from whynotch.workbench.server import Server


class Reply(NamedTuple):
    status: int
    headers: dict
    body: bytes

    @property
    def text(self):
        return self.body.decode()

    @property
    def json(self):
        return json.loads(self.body)


class Served:
    def __init__(self, folder, address):
        self.folder, self.address, self.port = folder, address, urlsplit(address).port
        self.token = address.rpartition("=")[2]

    def request(self, method, path, body=None, **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, {name.replace("_", "-"): each for name, each in headers.items()})
            response = connection.getresponse()
            return Reply(response.status, dict(response.getheaders()), response.read())
        finally:
            connection.close()

    def get(self, page="", **query):
        return self.request("GET", f"/{self.token}/{page}?{urlencode(query)}")

    def post(self, action, **content):
        return self.request("POST", f"/{self.token}/{action}", json.dumps(content))

    def drop(self, files, action="drop", **query):
        contents = json.dumps({"files": [[name, len(content)] for name, content in files.items()]})
        body = b"".join([contents.encode(), b"\n", *files.values()])
        return self.request("POST", f"/{self.token}/{action}?{urlencode(query)}", body)

    def open(self, name):
        return json.loads(unescape(search(r'data-draft="([^"]*)"', self.get("case", file=name).text)[1]))

    def files(self):
        return {path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*") if path.is_file()}


@contextmanager
def serving(folder, rules=(), templates=None, open_browser=False):
    server = Server(open_bench(folder, rules, templates), 0)
    thread = Thread(target=server.run, args=[open_browser])
    thread.start()
    try:
        yield Served(folder, server.address)
    finally:
        server.stop()
        thread.join()


def typed(value, *path):
    return {"do": "set", "path": path, "value": value}


def words(html):
    return " ".join(unescape(sub(r"<[^>]*>", " ", html)).split())
