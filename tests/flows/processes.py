import os
import re
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import httpx
import pytest


def railbook(*arguments):
    return [sys.executable, "-m", "railbook", *map(str, arguments)]


def run(command, folder, environment=None):
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


@contextmanager
def running(arguments, log, **options):
    if sys.platform == "win32":
        pytest.skip("stops its servers by process group")
    with log.open("wb") as file:
        # A shell's background job ignores Ctrl-C, and its children would inherit that.
        inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
        process = subprocess.Popen(arguments, stdout=file, stderr=file, start_new_session=True, **options)
        signal.signal(signal.SIGINT, inherited)
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def eventually(ask, log):
    for _ in range(900):
        with suppress(httpx.TransportError):
            if answer := ask():
                return answer
        if re.search("Failed|crashed|Traceback", log.read_text()):
            break
        time.sleep(0.2)
    pytest.fail(log.read_text()[-3000:])
