"""How Railbook's helper processes start, and how they notice that their parent has gone."""

from __future__ import annotations

import os
import subprocess
import sys
from typing import IO, Any

#: Ctrl-C, or a signal to the parent's whole group, is for the parent alone, which then stops its helpers.
#: A new session would do that too, but Linux may then give a helper as much time as all its parent's threads together.
APART: dict[str, Any] = {"process_group": 0, "creationflags": getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)}


def program_for(module: str, function: str) -> str:
    return f"import sys; sys.path[:] = sys.argv[1:]; from {module} import {function}; {function}()"


def python_command(program: str) -> list[str]:
    """A fresh interpreter that finds the same modules as this one, whatever its working folder."""
    return [sys.executable, "-c", program, *map(os.path.abspath, sys.path)]


def take_standard_input() -> IO[bytes]:
    """The pipe from the parent, which closes however the parent ends. Standard input itself becomes empty.

    On Windows a native module looks at standard input while it loads, and hangs if a thread is reading there.
    """
    pipe = os.fdopen(os.dup(0), "rb")
    with open(os.devnull, "rb") as nothing:  # noqa: PTH123
        os.dup2(nothing.fileno(), 0)
    return pipe
