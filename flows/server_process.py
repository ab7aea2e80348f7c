"""A temporary Prefect server on loopback that ends, and tidies up, when the process that started it does.

Prefect's own temporary server outlives a parent that is killed. This one watches its standard input,
which the system closes however the parent ends.
"""

from __future__ import annotations

import gc
import os
import shutil
import socket
import sys
import threading
import traceback


def _end_with_parent(home: str) -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    shutil.rmtree(home, ignore_errors=True)
    os._exit(0)


def _create_tables(home: str) -> None:
    """From Prefect's models. Replaying its migrations would take longer than all the rest of a refresh."""
    from prefect.server.database.orm_models import Base
    from sqlalchemy import URL, create_engine
    from sqlalchemy.schema import CreateIndex, CreateTable

    engine = create_engine(URL.create("sqlite", database=f"{home}/prefect.db"))
    with engine.begin() as connection:
        connection.exec_driver_sql("PRAGMA synchronous = OFF")
        for table in Base.metadata.tables.values():
            connection.execute(CreateTable(table))
            # Not create_all, which stumbles over an index that the models declare twice.
            for index in table.indexes:
                connection.execute(CreateIndex(index, if_not_exists=True))
    engine.dispose()


def main(home: str) -> None:
    threading.Thread(target=_end_with_parent, args=[home]).start()
    # Listening first lets the parent go on at once: its first request waits in the queue.
    listener = socket.create_server(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    try:
        # Importing makes no garbage, and looking for it takes a quarter of the time.
        gc.disable()
        import uvicorn
        from prefect.server.api.server import create_app

        _create_tables(home)
        config = uvicorn.Config(create_app(ephemeral=True, final=True), log_level="error", lifespan="on")
        gc.freeze()
        gc.enable()
        uvicorn.Server(config).run(sockets=[listener])
    except BaseException:
        # Before the socket closes, which is when the parent comes to read it.
        traceback.print_exc()
    finally:
        listener.close()


if __name__ == "__main__":
    main(sys.argv[1])
