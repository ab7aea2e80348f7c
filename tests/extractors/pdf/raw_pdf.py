"""One-page PDFs written object by object, for what ReportLab cannot make."""

HELVETICA = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
ROWS = [["Model", "Height", "Load"], ["QV15", "24", "9.3"], ["QV20", "30", "15.1"], ["QV25", "36", "22.7"]]


def stream(content, keys=""):
    return f"<< {keys} /Length {len(content)} >>\nstream\n{content}\nendstream"


def text(x, y, words, font="F1", size=10):
    return f"BT /{font} {size} Tf {x} {y} Td ({words}) Tj ET\n"


def cell(row, col, words, font="F1"):
    return text(65 + 80 * col, 725 - 15 * row, words, font)


def grid(rows=ROWS, font="F1"):
    frames = "".join(f"{60 + 80 * col} {721 - 15 * row} 80 15 re S\n" for row in range(len(rows)) for col in range(3))
    return frames + "".join(
        cell(r, c, words, font) for r, row in enumerate(rows) for c, words in enumerate(row) if words
    )


def raw_pdf(path, content, *more, page="", catalog="", fonts="", resources="", box="0 0 595 842"):
    """`more` are the objects from number 6 on. The page inherits its size."""
    resources = f"/Resources << /Font << /F1 5 0 R {fonts} >> {resources} >>"
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {catalog} >>",
        f"<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [{box}] >>",
        f"<< /Type /Page /Parent 2 0 R /Contents 4 0 R {resources} {page} >>",
        stream(content),
        HELVETICA,
        *more,
    ]
    body, offsets = "%PDF-1.7\n", ""
    for number, each in enumerate(objects, 1):
        offsets += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{each}\nendobj\n"
    table = f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n{offsets}"
    trailer = f"trailer << /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n"
    path.write_bytes((body + table + trailer).encode("latin-1"))
    return path
