import io
import zipfile

SCHEMAS = "http://schemas.openxmlformats.org"
MAIN, LINKS = f"{SCHEMAS}/spreadsheetml/2006/main", f"{SCHEMAS}/officeDocument/2006/relationships"


def _cell(place, value):
    if not isinstance(value, str):
        return f'<c r="{place}"><v>{value}</v></c>'
    if value.startswith("#"):
        return f'<c r="{place}" t="e"><v>{value}</v></c>'
    return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'


def _worksheet(rows, first_row, columns):
    body = "".join(
        f'<row r="{n}">{"".join(_cell(f"{c}{n}", value) for c, value in zip(columns, row, strict=False))}</row>'
        for n, row in enumerate(rows, first_row)
    )
    return f'<worksheet xmlns="{MAIN}"><sheetData>{body}</sheetData></worksheet>'


def _links(*links):
    body = "".join(
        f'<Relationship Id="r{n}" Type="{LINKS}/{kind}" Target="{to}"/>' for n, (kind, to) in enumerate(links)
    )
    return f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{body}</Relationships>'


def workbook(rows, first_row=1, columns="BCD", hidden=()):
    """`rows` may be a dict of them by sheet name."""
    sheets = rows if isinstance(rows, dict) else {"Uji": rows}
    listed = "".join(
        f'<sheet name="{name}" sheetId="{n + 1}" state="{"hidden" if name in hidden else "visible"}" r:id="r{n}"/>'
        for n, name in enumerate(sheets)
    )
    paths = [f"worksheets/{n}.xml" for n in range(len(sheets))]
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("_rels/.rels", _links(("officeDocument", "xl/workbook.xml")))
        archive.writestr("xl/_rels/workbook.xml.rels", _links(*(("worksheet", path) for path in paths)))
        book = f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}"><sheets>{listed}</sheets></workbook>'
        archive.writestr("xl/workbook.xml", book)
        for path, own in zip(paths, sheets.values(), strict=True):
            archive.writestr(f"xl/{path}", _worksheet(own, first_row, columns))
    return data.getvalue()
