"""Listen on this computer only."""

import os
import socket
import webbrowser
from contextlib import suppress
from threading import Thread

import uvicorn

from whynotch.problems import CaseError
from whynotch.workbench.bench import Bench
from whynotch.workbench.guard import LOOPBACK, Guard
from whynotch.workbench.routes import application

USUAL_PORT = 8765  # a browser keeps unsaved work by port, so it is found again after a restart


class Server:
    """It listens from the start, so its address can be used as soon as it is known."""

    def __init__(self, bench: Bench, port: int | None) -> None:
        self._socket = _listening(port)
        self._guard = Guard(application(bench), self._socket.getsockname()[1])
        self.address = self._guard.address()
        config = uvicorn.Config(
            self._guard,
            log_level="error",
            access_log=False,  # an address holds the token
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=3,
        )
        self._server = uvicorn.Server(config)

    def run(self, open_browser: bool = False) -> None:
        if open_browser:
            Thread(target=webbrowser.open, args=[self._guard.address_for_one_use()], daemon=True).start()
        with suppress(KeyboardInterrupt), self._socket:
            self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True


def _listening(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        why = os.strerror(error.errno or 0)
        raise CaseError(f"Cannot listen on port {port}: {why}. Choose another, or 0 for any free one.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each small answer waits 40 ms
    return listener
