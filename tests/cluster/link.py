"""A network link to NATS that a test can cut. What was on its way then arrives when it is mended."""

import socket
from contextlib import ExitStack, suppress
from threading import Event, Thread
from urllib.parse import urlsplit


class Link(ExitStack):
    def __init__(self, url):
        super().__init__()
        self.is_whole, self._port = Event(), urlsplit(url).port
        self.is_whole.set()
        self.callback(self.is_whole.set)
        listener = self._kept(socket.create_server(("127.0.0.1", 0)))
        self.url = f"nats://127.0.0.1:{listener.getsockname()[1]}"
        Thread(target=self._accept, args=[listener], daemon=True).start()

    def _accept(self, listener):
        with suppress(OSError):
            while True:
                ends = self._kept(listener.accept()[0]), self._kept(socket.create_connection(("127.0.0.1", self._port)))
                for each in (ends, ends[::-1]):
                    Thread(target=self._carry, args=each, daemon=True).start()

    def _carry(self, source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                self.is_whole.wait()
                sink.sendall(data)

    def _kept(self, end):
        def shut():
            with end, suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)  # wakes the thread that is blocked on this socket

        self.callback(shut)
        return end
