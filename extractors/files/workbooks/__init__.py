"""The cells of a workbook, as the person who opens it sees them. Each format has its reader."""

from __future__ import annotations

import zipfile
from pathlib import Path

from extractors.files.kinds import head, is_spreadsheet_xml
from extractors.files.workbooks.worksheet import PasswordError, Worksheet
from schemas.errors import InputError
from schemas.limits import MAX_WORKBOOK_UNPACKED_BYTES


def read_workbook(path: Path) -> list[Worksheet]:
    try:
        sheets = _read(path)
    except PasswordError:
        raise InputError(path, "the workbook is protected by a password; save a copy without one") from None
    except InputError:
        raise
    # Several libraries, each of which meets a damaged file with whatever error comes up.
    except Exception as error:
        raise InputError(path, f"is not a readable Excel workbook ({error})") from None
    for sheet in sheets:
        sheet.fill_merged()
    return sheets


def _read(path: Path) -> list[Worksheet]:
    from extractors.files.workbooks import ods, spreadsheet_xml, web_page, xls, xlsb, xlsx

    start = head(path)
    if start.startswith(b"\xd0\xcf"):
        return xls.read_xls(path)
    if not start.startswith(b"PK"):
        _check_size(path, path.stat().st_size)
        return spreadsheet_xml.read_xml(path) if is_spreadsheet_xml(start) else web_page.read_html(path)
    with zipfile.ZipFile(path) as archive:
        _check_size(path, sum(member.file_size for member in archive.infolist()))
        if "content.xml" in archive.namelist():
            return ods.read_ods(archive)
        return (xlsb.read_xlsb if "xl/workbook.bin" in archive.namelist() else xlsx.read_xlsx)(path, archive)


def _check_size(path: Path, size: int) -> None:
    if size > MAX_WORKBOOK_UNPACKED_BYTES:
        limit = f"{MAX_WORKBOOK_UNPACKED_BYTES / 1e6:,.0f}"
        raise InputError(path, f"the workbook unpacks to {size / 1e6:,.0f} MB; the limit is {limit} MB")
