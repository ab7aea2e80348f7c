"""The process of Railbook's own Prefect server.

Prefect's temporary server outlives a parent that is killed. This one watches its pipe from the parent,
which the system closes however the parent ends.
"""

from __future__ import annotations

import gc
import os
import socket
import threading
import traceback
from typing import IO

from extractors.child_processes import take_standard_input


def _end_with_parent(pipe: IO[bytes]) -> None:
    pipe.read()
    os._exit(0)


def serve() -> None:
    threading.Thread(target=_end_with_parent, args=[take_standard_input()], daemon=True).start()
    # Listening first lets the parent go on at once: its first request waits in the queue.
    listener = socket.create_server(("127.0.0.1", 0))
    port = listener.getsockname()[1]
    print(port, flush=True)
    os.dup2(2, 1)
    address = f"http://127.0.0.1:{port}"
    # Other pages in the user's browser must not be able to read the runs.
    os.environ |= {"PREFECT_UI_API_URL": f"{address}/api", "PREFECT_SERVER_API_CORS_ALLOWED_ORIGINS": address}
    try:
        # The garbage collector would take a quarter of the import time, and find nothing.
        gc.disable()
        import uvicorn
        from prefect.server.api.server import create_app

        app = create_app(ephemeral=os.environ["PREFECT_UI_ENABLED"] != "True", final=True)
        config = uvicorn.Config(app, log_level="error", lifespan="on")
        gc.freeze()
        gc.enable()
        uvicorn.Server(config).run(sockets=[listener])
    except BaseException:
        # The parent reads the log as soon as the socket closes, so the error must be in it by then.
        traceback.print_exc()
    finally:
        os._exit(1)
