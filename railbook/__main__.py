import sys
from pathlib import Path

# `python -m` puts the working folder first, where a calc.py of the user's would hide our package.
if sys.path[0] == str(Path.cwd()) != str(Path(__file__).parents[1]):
    del sys.path[0]

from railbook.cli import main

main()
