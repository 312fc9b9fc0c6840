import * as Fs from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { WalkEnd } from "../src/get/walkEnd.ts"
import { serve, tempFolder, tidegate } from "./cli.ts"

it.each([
  ["a full page", [7, 7], {}, {}, true],
  ["a lone page of a round size", [250], {}, {}, true],
  ["a lone page of the size in the path", [3], {}, {}, true],
  ["a page with a cursor", [2], { next: "c" }, {}, true],
  ["a short page", [7, 4], {}, {}, false],
  ["a lone short page", [47], {}, {}, false],
  ["the total", [7, 7], { total: 14 }, {}, false],
  ["the last page", [7, 7], { isLast: true }, {}, false],
  ["the end of a range", [7, 7], {}, { start: 2, end: 3 }, false]
])("a walk that ends after %s", (_, sizes, position, range, isDoubt) => {
  const walk = new WalkEnd("/coins?per_page=3", range)
  for (const size of sizes) walk.note({ items: Array(size).fill(0), badRows: [], overlap: 0, ...position })
  expect(walk.mayBeEarly()).toBe(isDoubt)
})

it("an empty page in the middle of a list does not shorten the earlier file", async () => {
  const { env } = await serve({ faults: [{ kind: "pass" }, { kind: "reply", body: [] }] })
  const home = tempFolder()
  const earlier = '{"id":"a"}\n'.repeat(4)
  Fs.writeFileSync(join(home, "m.jsonl"), earlier)
  const args = ["get", "coingecko", "/coins/markets?vs_currency=usd&per_page=3", "--paginate", "-o", "m.jsonl"]
  const { status, stderr } = await tidegate(args, { env, home })
  expect([status, Fs.readFileSync(join(home, "m.jsonl"), "utf8")]).toEqual([3, earlier])
  expect(stderr).toMatch(/3 rows that came before an empty page.*m\.new\.jsonl/)
})
