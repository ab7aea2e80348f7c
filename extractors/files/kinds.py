"""What kind of file this is, by its content."""

from __future__ import annotations

import hashlib
import re
from contextlib import suppress
from pathlib import Path
from typing import Literal

from schemas.errors import InputError
from schemas.limits import MAX_FILE_BYTES

#: A picture is read as a PDF of one page.
FileKind = Literal["pdf", "workbook", "delimited", "text"]
PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".webp", ".tif", ".tiff")
CATALOG_SUFFIXES = (".pdf", ".txt", ".md", ".tsv", ".csv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", *PICTURE_SUFFIXES)
SAMPLES_FOLDER = Path(__file__).parents[1] / "samples"

_PICTURE_SIGNATURE = re.compile(rb"\x89PNG\r\n|\xff\xd8\xff|RIFF....WEBP|II[*+]\0|MM\0[*+]", re.DOTALL)
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def head(path: Path) -> bytes:
    """The start of a file that exists, can be read, is not empty and is not too large."""
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise InputError(path, "is a folder, not a file" if path.is_dir() else "is not a regular file")
        with path.open("rb") as file:
            start = file.read(4096)
    except FileNotFoundError:
        raise InputError(path, "no such file") from None
    except OSError as error:
        raise InputError(path, f"cannot be read: {error.strerror}") from None
    if not start:
        raise InputError(path, "the file is empty")
    if size > MAX_FILE_BYTES:
        raise InputError(path, f"the file has {size / 1e6:,.0f} MB; the limit is {MAX_FILE_BYTES / 1e6:,.0f} MB")
    return start


def is_picture(path: Path) -> bool:
    with suppress(InputError):
        return bool(_PICTURE_SIGNATURE.match(head(path)))
    return False


def is_spreadsheet_xml(start: bytes) -> bool:
    return bool(re.match(rb"\W*(?:<[?!][^>]*>\s*)*<(?:\w+:)?Workbook\b", start.replace(b"\0", b"")))


def file_kind(path: Path) -> FileKind:
    start = head(path)
    suffix = path.suffix.lower()
    # A file named .pdf goes to the PDF reader, which says what it is instead.
    if b"%PDF-" in start[:1024] or suffix == ".pdf" or _PICTURE_SIGNATURE.match(start):
        return "pdf"
    is_web_page = suffix in (".xls", ".xlsx") and re.match(rb"\W*<[a-zA-Z!?]", start.replace(b"\0", b""))
    if start.startswith(_WORKBOOK_SIGNATURES) or is_web_page or is_spreadsheet_xml(start):
        return "workbook"
    if suffix in PICTURE_SUFFIXES:
        raise InputError(path, f"is named {suffix} but is no PNG, JPEG, WebP or TIFF picture")
    if suffix == ".xlsx":
        raise InputError(path, "is named .xlsx but is no Excel workbook; if it is text, name it .csv")
    return "delimited" if suffix == ".csv" else "text"


def sha256(path: Path) -> str:
    head(path)
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
