#!/usr/bin/env python3
"""Compares two grammars by talking to the language server over standard input and output.

Usage: compare.py GRAMMAR REFERENCE
It runs $GRAMLENS, or else the launcher beside this folder.
"""

import itertools
import json
import os
import subprocess
import sys
from pathlib import Path

LAUNCHER = os.environ.get("GRAMLENS") or Path(__file__).resolve().parent.parent / "gramlens"
EXIT_STATUS = {"equivalent": 0, "different": 1, "unknown": 3}


class Refusal(Exception):
    """The server gave an error, or no answer."""


class Server:
    def __init__(self):
        self.process = subprocess.Popen([LAUNCHER, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.ids = itertools.count(1)

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self):
        headers = {}
        while line := self.process.stdout.readline().strip():
            name, value = line.split(b":", 1)
            headers[name.lower()] = value
        if not headers:
            raise Refusal("the server has ended")
        return json.loads(self.process.stdout.read(int(headers[b"content-length"])))

    def request(self, method, **params):
        self.send(id=next(self.ids), method=method, params=params or None)
        # Messages with a method are the server's own, such as logs.
        while "method" in (reply := self.receive()):
            pass
        if "error" in reply:
            raise Refusal(reply["error"]["message"])
        return reply["result"]


def compare(grammar, reference):
    server = Server()
    with server.process:
        server.request("initialize", processId=os.getpid(), capabilities={})
        server.send(method="initialized", params={})
        result = server.request(
            "grammar/compare",
            grammar={"uri": Path(grammar).resolve().as_uri()},
            reference={"uri": Path(reference).resolve().as_uri()},
            timeoutMs=30_000,
        )
        server.request("shutdown")
        server.send(method="exit")
    return result


def main(arguments):
    if len(arguments) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    try:
        result = compare(*arguments)
    except (Refusal, OSError) as problem:
        print(problem, file=sys.stderr)
        return 2
    print(result["verdict"])
    if example := result.get("counterexample"):
        print(f"only the {example['acceptedBy']} accepts:", *example["tokens"])
    return EXIT_STATUS[result["verdict"]]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
