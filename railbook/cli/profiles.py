"""Commands for writing a profile."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from railbook.cli.options import Db, UnusedDb
from railbook.cli.progress import progress_display
from railbook.defaults import DEFAULT_DB
from schemas.errors import InputError

app = typer.Typer(
    name="profile",
    help="Write a profile, which tells Railbook how to read a catalog.",
    epilog="Example: railbook profile draft acme.pdf",
    no_args_is_help=True,
)
Out = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FILE", help="The file to write; by default, the catalog's name with .yaml."
    ),
]


@app.command(epilog="Example: railbook profile draft acme.pdf -o acme.yaml")
def draft(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The vendor's catalog.")],
    out: Out = None,
    db: UnusedDb = DEFAULT_DB,
) -> None:
    """Work out a profile from a catalog file, for you to edit."""
    from extractors.documents import as_read, read_document
    from extractors.inference.drafting import draft_profile
    from extractors.pdf.reader import LocalReader
    from reports.output_files import replacing
    from reports.terminal import say

    out = _new_file(out or Path(f"{file.stem}.yaml"))
    with progress_display() as progress, closing(LocalReader()) as reader:
        document = read_document(file, None, reader, progress)
    text = draft_profile(file, as_read(document), out.stem)
    with replacing(out) as draft_file:
        draft_file.write_text(text, encoding="utf-8")
    say(f"Wrote {out}. Check it, then try it: railbook refresh {file} --profile {out} --dry-run")


@app.command(epilog="Example: railbook profile export hiwin-mg -o hiwin-mg.yaml")
def export(
    catalog: Annotated[str, typer.Argument(metavar="CATALOG", help="A loaded catalog whose profile was inferred.")],
    out: Out = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write a loaded catalog's profile, with your corrections."""
    from reports.output_files import replacing
    from reports.terminal import say
    from warehouse.queries import stored_profile
    from warehouse.reading import reading

    with reading(db) as connection:
        name, text = stored_profile(connection, catalog)
    with replacing(out := _new_file(out or Path(f"{name}.yaml"))) as draft_file:
        draft_file.write_text(text, encoding="utf-8")
    say(f"Wrote {out}. To use it, give it to refresh with --profile.")


def _new_file(out: Path) -> Path:
    if out.exists():
        raise InputError(out, "exists already, and may hold your work; give another name with -o")
    return out
