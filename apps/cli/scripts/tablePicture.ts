/**
 * Draws docs/images/ath-table.svg from what the built command prints for the sample watchlist. After `pnpm build`:
 *
 *     node --import tsx apps/cli/scripts/tablePicture.ts [PATH_OF_THE_COMMAND]
 */
import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("../../..", import.meta.url))
const args = ["ath", "--sandbox", "--file", "apps/cli/sample-watchlist.csv"]
const columns = 122
const [cellWidth, lineHeight, margin] = [7.8, 19, 20]

const looks: Readonly<Record<string, string>> = {
  "1": 'font-weight="bold" fill="#fff"',
  "2": 'fill="#8b96a8"',
  "31": 'fill="#ff7078"',
  "32": 'fill="#45d694"',
  "33": 'fill="#f0d060"',
  "35": 'fill="#c5a3ff"',
  "36": 'fill="#6fd0f7"',
  "38;5;208": 'fill="#ff9440"'
}

const capture = (): string => {
  const home = mkdtempSync(join(tmpdir(), "tidegate-picture-"))
  try {
    const entry = process.argv[2] ?? join(root, "apps/cli/dist/tidegate.js")
    const env = { TIDEGATE_HOME: home, FORCE_COLOR: "1", COLUMNS: String(columns) }
    return execFileSync(process.execPath, [entry, ...args], { cwd: root, env, encoding: "utf8" })
  } finally {
    rmSync(home, { recursive: true })
  }
}

/** Each phrase is pinned to its cells, so that columns line up in whichever font the reader has. */
const draw = (line: string, row: number): string => {
  let [column, look] = [0, ""]
  const phrases: Array<string> = []
  for (const piece of line.split("\x1b")) {
    const [, code, text = ""] = /^(?:\[([\d;]+)m)?(.*)$/.exec(piece) ?? []
    look = looks[code ?? ""] ?? ""
    for (const { 0: phrase, index } of text.matchAll(/\S+(?: \S+)*/g)) {
      const place = `x="${(margin + (column + index) * cellWidth).toFixed(1)}" y="${margin + 13 + row * lineHeight}"`
      const escaped = phrase.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      phrases.push(`<text ${place} textLength="${(phrase.length * cellWidth).toFixed(1)}" ${look}>${escaped}</text>`)
    }
    column += text.length
  }
  return phrases.join("")
}

const lines = [`\x1b[2m$\x1b[0m tidegate ${args.join(" ")}`, "", ...capture().trimEnd().split("\n")]
const size = `width="${Math.ceil(columns * cellWidth) + 2 * margin}" height="${lines.length * lineHeight + 2 * margin}"`
const box = size.replace(/width="(\d+)" height="(\d+)"/, 'viewBox="0 0 $1 $2"')
const font = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace"

mkdirSync(join(root, "docs/images"), { recursive: true })
writeFileSync(
  join(root, "docs/images/ath-table.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${box} font-family="${font}" font-size="13" fill="#dfe5ee">
<title>The table of tidegate ath, with simulated data</title>
<rect ${size} rx="10" fill="#10151f"/>
${lines.map(draw).join("\n")}
</svg>
`
)
