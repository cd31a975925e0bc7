"""A shell around a browser: `browser.py PAGE PROFILE_FILES COMMAND...`.

A browser takes seconds to start, so this one stays. Each line of standard input names a driver, which
runs in a new frame of PAGE; what that prints comes out on standard output. It is a script that imports
nothing of fndiff, and leads the process group that the browser is in. On SIGTERM it prints the end of the
browser's log, and exits.
"""

import json
import os
import queue
import secrets
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from socketserver import ThreadingTCPServer
from urllib.parse import unquote_to_bytes

_SECRET = f"/{secrets.token_hex(16)}"  # the port is open to every user of the machine
_HEADERS = (
    "Cache-Control: no-store",
    # Only a page that is isolated from other origins has SharedArrayBuffer.
    "Cross-Origin-Opener-Policy: same-origin",
    "Cross-Origin-Embedder-Policy: require-corp",
)
_drivers: queue.SimpleQueue[dict[str, str]] = queue.SimpleQueue()
_endings: queue.SimpleQueue[str] = queue.SimpleQueue()


def _print(data: bytes) -> None:
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if path == f"{_SECRET}/":
            self._answer(200, Path(sys.argv[1]).read_bytes(), "text/html")
        elif path == f"{_SECRET}/drivers":
            self._send_drivers()
        elif path.startswith(f"{_SECRET}/files/"):
            file = Path(os.fsdecode(unquote_to_bytes(path.removeprefix(f"{_SECRET}/files"))))
            kind = "application/json" if file.suffix == ".json" else "text/javascript"
            if os.path.isfile(file):
                self._answer(200, file.read_bytes(), kind)
            else:
                self._answer(404)
        else:
            self._answer(404)

    def do_POST(self) -> None:
        if self.path == f"{_SECRET}/print":
            _print(self.rfile.read(int(self.headers["Content-Length"])))
            self._answer(200)
        else:
            self.send_error(404)

    def _answer(self, status: int, body: bytes = b"", kind: str = "text/plain") -> None:
        head = "\r\n".join(
            [f"Content-Type: {kind}; charset=utf-8", f"Content-Length: {len(body)}", *_HEADERS]
        )
        self.wfile.write(f"HTTP/1.1 {status} \r\n{head}\r\n\r\n".encode() + body)

    def _send_drivers(self) -> None:
        """As server-sent events. The connection lasts as long as the page's process, and so tells its end."""
        self.wfile.write(b"HTTP/1.1 200 \r\nContent-Type: text/event-stream\r\nConnection: close\r\n\r\n")
        threading.Thread(target=self._await_end, daemon=True).start()
        _print(b"the browser is up\n")
        while True:
            self.wfile.write(f"data: {json.dumps(_drivers.get())}\n\n".encode())

    def _await_end(self) -> None:
        with suppress(OSError):
            self.connection.recv(1)
        _endings.put("the process of the browser's page died")

    def log_message(self, *_: object) -> None:
        pass


class Server(ThreadingTCPServer):
    daemon_threads = True

    def handle_error(self, *_: object) -> None:
        pass  # a frame that is taken down drops its connections


def _read_drivers() -> None:
    for line in sys.stdin:
        path = Path(json.loads(line))
        if path.suffix == ".mjs":
            _drivers.put({"module": str(path)})
        else:
            _drivers.put({"text": path.read_bytes().decode(errors="replace")})
    os.killpg(0, signal.SIGKILL)  # fndiff is gone


def _await_exit(browser: subprocess.Popen[bytes], log: Path) -> None:
    status = browser.wait()
    _endings.put(f"the browser ended with status {status}: {_end_of(log)}")


def _end_of(log: Path) -> str:
    return log.read_text(errors="replace")[-600:].strip() or "(its log is empty)"


def main(page: str, profile_files: str, *command: str) -> None:
    profile = Path(tempfile.mkdtemp(prefix="profile-", dir=Path.cwd()))
    for name, content in json.loads(profile_files).items():
        (profile / name).write_text(content, encoding="utf-8")
    server = Server(("127.0.0.1", 0), Handler)
    # By way of a file, since anyone can read a command line.
    start, log = profile / "fndiff.html", profile / "fndiff.log"
    start.write_text(f'<script>location = "http://127.0.0.1:{server.server_address[1]}{_SECRET}/"</script>')
    words = [word.replace("{profile}", str(profile)).replace("{driver}", start.as_uri()) for word in command]
    environment = {name: value.replace("{profile}", str(profile)) for name, value in os.environ.items()}
    try:
        with log.open("wb") as stream:
            browser = subprocess.Popen(
                words, stdin=subprocess.DEVNULL, stdout=stream, stderr=stream, cwd=profile, env=environment
            )
    except OSError as error:
        sys.exit(f"the browser cannot be executed ({error.strerror})")
    signal.signal(signal.SIGTERM, lambda *_: _endings.put(_end_of(log)))
    for job in (server.serve_forever, _read_drivers, lambda: _await_exit(browser, log)):
        threading.Thread(target=job, daemon=True).start()
    print(_endings.get(), file=sys.stderr, flush=True)
    os._exit(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
