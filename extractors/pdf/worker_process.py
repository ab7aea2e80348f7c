"""The life of a worker process: it answers one request at a time, and ends with its parent."""

from __future__ import annotations

import gc
import os
import signal
import threading
from functools import partial
from queue import SimpleQueue
from typing import IO, NoReturn

from extractors.child_processes import take_standard_input
from extractors.pdf.one_page import read_page
from extractors.pdf.source import Source
from extractors.pdf.worker_messages import Request, Signal, receive, send
from schemas.errors import InputError

OBJECTS_BETWEEN_COLLECTIONS = 50_000


def serve() -> NoReturn:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A page makes many small objects and next to no cycles, so the usual collections would be time lost.
    gc.freeze()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # What a library prints must not pass for an answer.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    requests: SimpleQueue[Request] = SimpleQueue()
    threading.Thread(target=_listen, args=(take_standard_input(), requests), daemon=True).start()
    announce_ocr = partial(send, answers, Signal.OCR_BEGINS)
    source: Source | None = None
    while True:
        path, page, settings = requests.get()
        answer: object
        try:
            if source and source.path != path:
                source.close()
                source = None
            source = source or Source(path)
            answer = source.page_count if page is None else read_page(source, page, settings, announce_ocr)
        except InputError as error:
            answer = error
        except Exception as error:
            # A fault that one file brings out must not cost the other files.
            answer = InputError(path, f"reading failed ({error!r})", f"page {page}" if page else None)
        try:
            send(answers, answer)
        except OSError:
            os._exit(0)


def _listen(pipe: IO[bytes], requests: SimpleQueue[Request]) -> NoReturn:
    """The pipe closes however the parent ends, and this thread sees it even while PDFium hangs."""
    for request in receive(pipe):
        requests.put(request)
    os._exit(0)
