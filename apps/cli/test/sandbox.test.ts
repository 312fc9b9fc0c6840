import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { start, tempFolder, tidegate, until } from "./cli.ts"

const fileOf = (text: string) => {
  const path = join(tempFolder(), "coins.jsonl")
  writeFileSync(path, text)
  return path
}

it("serves a supplied market with the traps, and keeps its answers in a home of their own", async () => {
  const file = fileOf('\ufeff{"id":"mine","symbol":"m","name":"Mine"}\r\n\r\n')
  const { child, printed, ended } = start(["sandbox", "--market", file, "--traps"])
  await until(() => printed.stderr.includes("Serving"))
  const response = await fetch(`${/COINGECKO_BASE_URL=(\S+)/.exec(printed.stdout)[1]}/coins/list`)
  const ids = (await response.json()).map(({ id }) => id)
  child.kill("SIGINT")
  await ended
  expect(ids).toEqual(expect.arrayContaining(["mine", "quillon"]))
  expect(ids).not.toContain("bitcoin")
  expect(printed.stdout).toMatch(/TIDEGATE_HOME=.*sandbox-seed-1-market-\w{8}-traps/)
})

it("names the line of a market that it cannot read", async () => {
  const result = await tidegate(["sandbox", "--market", fileOf("{}\nid,symbol\n")])
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("line 2 is not JSON") })
})
