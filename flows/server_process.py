"""A temporary Prefect server on loopback that ends, and tidies up, when the process that started it does.

Prefect's own temporary server outlives a parent that is killed. This one watches its standard input,
which the system closes however the parent ends.
"""

from __future__ import annotations

import os
import shutil
import signal
import socket
import sys
import threading


def _end_with_parent(home: str) -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    shutil.rmtree(home, ignore_errors=True)
    os._exit(0)


def main(home: str) -> None:
    # Ctrl-C reaches the whole process group, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=[home]).start()
    # Listening first lets the parent go on at once: its first request waits in the queue.
    listener = socket.create_server(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    try:
        import uvicorn
        from prefect.server.api.server import create_app

        config = uvicorn.Config(create_app(ephemeral=True, final=True), log_level="error", lifespan="on")
        uvicorn.Server(config).run(sockets=[listener])
    finally:
        listener.close()


if __name__ == "__main__":
    main(sys.argv[1])
