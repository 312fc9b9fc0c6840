import { strToU8, zipSync } from "fflate"

const cell = (value, at: string) => {
  if (value === null) return ""
  if (value instanceof Date) return `<c r="${at}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`
  if (typeof value === "number") return `<c r="${at}"><v>${value}</v></c>`
  if (value.startsWith("#")) return `<c r="${at}" t="e"><v>${value}</v></c>`
  return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
}

const rowsXml = (rows) =>
  rows
    .map(
      (row, y) => `<row r="${y + 1}">${row.map((value, x) => cell(value, `${"ABCDEFGH"[x]}${y + 1}`)).join("")}</row>`
    )
    .join("")

const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

/** An `.xlsx` file. Each sheet is its rows, or their XML. */
export const workbook = (sheets: Record<string, unknown>) => {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, index) => write(name, index + 1))
      .join("")
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="s${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="st" Type="${relation}/styles" Target="styles.xml"/>${each(
      (_, n) => `<Relationship Id="s${n}" Type="${relation}/worksheet" Target="worksheets/sheet${n}.xml"/>`
    )}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet><sheetData>${typeof rows === "string" ? rows : rowsXml(rows)}</sheetData></worksheet>`
      ])
    )
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))
}
