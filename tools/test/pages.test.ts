import { once } from "node:events"
import { rmSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { afterAll, describe, expect, it, onTestFinished } from "@effect/vitest"
import { describeIf } from "../../test-support/needs.ts"
import { assertOutput, isShownBy } from "../src/examples/output.ts"
import { isProgram } from "../src/examples/programs.ts"
import { follow } from "../src/examples/walkthrough.ts"
import { linesIn, unversionedIn } from "../src/installs/lines.ts"
import { mistakesIn, rowsIn } from "../src/installs/table.ts"
import { blocksOf } from "../src/markdown.ts"
import { onSandbox } from "../src/onSandbox.ts"
import { emptyFolder, outside, scratch, shell } from "../src/outside.ts"
import { read, root } from "../src/workspace.ts"

// A worker is ended without its exit handlers.
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** The blocks of a page, each given as its marks, a line break and its code. */
const page = (...blocks: ReadonlyArray<string>) =>
  blocksOf("page.md", blocks.map((block) => `\`\`\`${block}\n\`\`\`\n`).join("\n"))

describe("shown output", () => {
  it.each([
    ["a … c", "a  b c\n", true],
    ["a\n…\nd", "a\nb\nc\nd\n", true],
    ["a\n…", "a\n", true],
    ["a … c", "a b\nb c\n", false],
    ["a", "a\nb\n", false],
    ["1.5", "125\n", false],
    ["a", "", false]
  ])("%j for %j: %s", (shown, printed, isSame) => expect(isShownBy(shown, printed)).toBe(isSame))

  it("does not let … hide a missing value", () => {
    expect(() => assertOutput("price …", "price undefined", "page.md:1")).toThrow("page.md:1 prints undefined")
  })
})

describe("following a page", () => {
  const start = [
    "sh\nmkdir a && cd a; export NAME=you; sleep 600 &",
    'text title="b/c.txt"\nhi $NAME',
    "sh live\nexit 1"
  ]
  const last = "sh\ncat ../a/b/c.txt; echo $NAME >&2"

  it("keeps one shell, writes files, skips what is live and ends background jobs", () =>
    follow(page(...start, last, "text\nhi $NAME\nyou"), outside))

  it("fails on other output, and names the block", () =>
    expect(follow(page(...start, last, "text\nhi $NAME\nme"), outside)).rejects.toThrow("page.md:13 shows"))

  it.each(["false; echo a", "false && true\n```\n```sh\necho a", "false | cat; echo a"])("fails on %j", (code) =>
    expect(follow(page(`sh\n${code}`, "text\na"), outside)).rejects.toThrow("Ended with 1")
  )
})

it("takes a block for a program only if it awaits at its top level", () => {
  const blocks = page("ts\nconst a = await b()", "ts\nconst a = async () => {\n  await b()\n}", "ts live\nawait b()")
  expect(blocks.map(isProgram)).toEqual([true, false, false])
})

describeIf(process.platform === "linux", "the loopback address 127.0.0.2", "a program of the docs", () => {
  it("is stopped when it calls a server other than the check's", async () => {
    let connections = 0
    const server = createServer((_, response) => response.end()).on("connection", () => connections++)
    await once(server.listen(0, "127.0.0.2"), "listening")
    onTestFinished(() => void server.close())
    const script = `node -e 'fetch("http://127.0.0.2:${(server.address() as AddressInfo).port}")'`
    await onSandbox((env) => expect(shell(script, emptyFolder(), env)).rejects.toThrow("no server of the check"))
    expect(connections).toBe(0)
  })
})

describe("install lines", () => {
  it("are found whole and once, and a bare Effect package is named", () => {
    const lines = linesIn(
      page("sh\npnpm install\ncd a && npm install effect \\\n  b{1,2} # why", "sh\nnpm i b2 b1 effect")
    )
    expect(lines.map(({ words }) => words.toSorted())).toEqual([["b1", "b2", "effect"]])
    expect(lines.flatMap(unversionedIn)).toEqual(["effect"])
  })

  it("have a table that must agree with the manifests", () => {
    const text = read(`${root}/docs/install.md`)
    expect(mistakesIn(rowsIn(text))).toEqual([])
    expect(mistakesIn(rowsIn(text.replace("`tokens`, `queue`", "`tokens`")))).toEqual([
      expect.stringContaining("history")
    ])
  })
})
