"""Servers on loopback that stand in for the sources. All their data is made up."""

import contextlib
import hashlib
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

from rdkit import Chem

PAGE = b"<!DOCTYPE html><html><body>Just a moment...</body></html>"


class Clock:
    """Takes the place of the module `time`, so that waiting takes none."""

    def __init__(self):
        self.now, self.waits = 0.0, []

    def monotonic(self):
        return self.now

    time = monotonic

    def sleep(self, seconds):
        self.waits.append(seconds)
        self.now += seconds


class Request(NamedTuple):
    path: str
    headers: dict
    json: object
    at: float


class Answer(NamedTuple):
    body: bytes = b""
    status: int = 200
    headers: dict | None = None
    cut_at: int | None = None
    """The connection closes after so many bytes of the body."""


class StandIn:
    """`faults` are used up one a request: an Answer, a function of the right one, or None."""

    def __init__(self, clock):
        self.requests, self.answers, self.faults = [], [], []
        self.clock = clock
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.stand_in = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.005], daemon=True).start()
        return self

    def __exit__(self, *error):
        self._server.shutdown()
        self._server.server_close()

    def respond(self, request):
        self.requests.append(request)
        answer = self.answer(request)
        fault = self.faults.pop(0) if self.faults else None
        self.answers.append(fault(answer) if callable(fault) else fault or answer)
        return self.answers[-1]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        stand_in = self.server.stand_in
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = Request(
            self.path, dict(self.headers), json.loads(sent or "null"), stand_in.clock.monotonic()
        )
        answer = stand_in.respond(request)
        self.send_response_only(answer.status)
        for name, value in {"Content-Length": len(answer.body), **(answer.headers or {})}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(answer.body[: answer.cut_at])

    do_POST = do_GET

    def handle(self):
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, *arguments):
        pass


def cut(size):
    return lambda answer: answer._replace(cut_at=size)


class FileServer(StandIn):
    content = b""
    last_modified = "Wed, 17 Nov 2021 10:00:00 GMT"
    has_etag = honours_range = honours_if_range = True

    def answer(self, request):
        headers = {"Last-Modified": self.last_modified} if self.last_modified else {}
        validator, condition = self.last_modified, "If-Modified-Since"
        if self.has_etag:
            validator, condition = f'"{hashlib.sha1(self.content).hexdigest()}"', "If-None-Match"
            headers["ETag"] = validator
        if validator and request.headers.get(condition) == validator:
            return Answer(status=304, headers=headers)
        is_same = request.headers.get("If-Range") == validator or not self.honours_if_range
        if "Range" not in request.headers or not (self.honours_range and is_same):
            return Answer(self.content, headers=headers)
        start, size = int(request.headers["Range"][6:-1]), len(self.content)
        if start >= size:
            return Answer(status=416)
        headers["Content-Range"] = f"bytes {start}-{size - 1}/{size}"
        return Answer(self.content[start:], 206, headers)


class Kegg(StandIn):
    """Compound number n is the alkane of n carbons."""

    prefix = ""
    answered_count = 10
    is_all_or_nothing = False

    def __init__(self, clock):
        super().__init__(clock)
        self.names, self.withdrawn, self.undrawn = {}, set(), set()
        self.pages = {
            "/info/kegg": "kegg   Kyoto Encyclopedia of Genes and Genomes\nkegg   Release 1.0\n",
            "/list/pathway": "map00010\tMade-up pathway\n",
            "/link/compound/pathway": "path:map00010\tcpd:C00001\n",
        }

    def fill(self, count):
        self.names = {f"C{n:05}": f"Alkane {n}" for n in range(1, count + 1)}

    def answer(self, request):
        if sum(request.at - earlier.at <= 1 for earlier in self.requests) > 3:
            return Answer(status=403)
        text = self.pages.get(request.path)
        if request.path == "/list/compound":
            text = "".join(f"{self.prefix}{key}\t{name}\n" for key, name in self.names.items())
        elif request.path.startswith("/get/"):
            ids = request.path.split("/")[2].split("+")[: self.answered_count]
            write = self._molfile if request.path.endswith("/mol") else self._entry
            texts = [write(each) if each not in self.withdrawn else "" for each in ids]
            text = "" if self.is_all_or_nothing and not all(texts) else "".join(reversed(texts))
        return Answer(text.encode()) if text else Answer(status=404)

    def _entry(self, key):
        count = int(key[1:])
        formula = "" if key in self.undrawn else f"FORMULA     C{count}H{2 * count + 2}\n"
        return f"ENTRY       {key}      Compound\nNAME        {self.names[key]}\n{formula}///\n"

    def _molfile(self, key):
        if key in self.undrawn:
            return ""
        drawing = Chem.MolToMolBlock(Chem.MolFromSmiles("C" * int(key[1:])))
        return f"{drawing}\n> <ENTRY>\ncpd:{key}\n\n$$$$\n"


class Mine(StandIn):
    answered_count = None

    def __init__(self, clock):
        super().__init__(clock)
        self.carbons, self.withdrawn = {}, set()

    def fill(self, count):
        self.carbons = {f"C{n:040x}": n for n in range(1, count + 1)}

    def answer(self, request):
        if request.path.startswith("/get-ids/"):
            return Answer(json.dumps(list(self.carbons)).encode())
        ids = request.json["id_list"][: self.answered_count]
        has_extras = request.json["return_extra_info"] and self.withdrawn.isdisjoint(ids)
        return Answer(json.dumps([self._document(each, has_extras) for each in ids]).encode())

    def _document(self, key, has_extras):
        if key in self.withdrawn:
            return None
        extras = {"Names": [f"Alkane {self.carbons[key]}"]} if has_extras else {}
        return {"_id": key, "SMILES": "C" * self.carbons[key], **extras}
