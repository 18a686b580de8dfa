"""Serves chdb, which is ClickHouse as a library, on loopback. A POST's body is a query, and its answer is the result."""

import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from chdb.session import Session

folder, port = sys.argv[1:]
session = Session(folder)


class Queries(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self):
        query = self.rfile.read(int(self.headers["Content-Length"])).decode()
        try:
            status, answer = 200, session.query(query, "TSV").bytes()
        except Exception as error:
            status, answer = 400, str(error).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(answer)))
        self.end_headers()
        self.wfile.write(answer)

    def log_message(self, *_):
        pass


server = ThreadingHTTPServer(("127.0.0.1", int(port)), Queries)
print("ready", file=sys.stderr, flush=True)
server.serve_forever()
