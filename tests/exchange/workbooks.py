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


def workbook(rows, first_row=1, columns="BCD"):
    body = "".join(
        f'<row r="{n}">{"".join(_cell(f"{c}{n}", value) for c, value in zip(columns, row, strict=False))}</row>'
        for n, row in enumerate(rows, first_row)
    )
    links = f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships"><Relationship Id="a" %s/></Relationships>'
    sheets = '<sheets><sheet name="Uji" sheetId="1" r:id="a"/></sheets>'
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("_rels/.rels", links % f'Type="{LINKS}/officeDocument" Target="xl/workbook.xml"')
        archive.writestr("xl/_rels/workbook.xml.rels", links % f'Type="{LINKS}/worksheet" Target="worksheets/a.xml"')
        archive.writestr("xl/workbook.xml", f'<workbook xmlns="{MAIN}" xmlns:r="{LINKS}">{sheets}</workbook>')
        archive.writestr("xl/worksheets/a.xml", f'<worksheet xmlns="{MAIN}"><sheetData>{body}</sheetData></worksheet>')
    return data.getvalue()
