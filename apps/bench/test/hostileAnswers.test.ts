import { execFile } from "node:child_process"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { build } from "esbuild"
import { afterAll, assert, beforeAll, describe, it } from "vitest"
import { type AnswerName, listen } from "../src/simulation/hostileServer.ts"

const tooLarge = ["BadResponse", /larger than 32000000 bytes/] as const
const tooDeep = ["BadResponse", /nested more than 64 deep/] as const
const byItsStatus = ["InvalidRequest", /HTTP 400/] as const

const endings: Record<AnswerName, readonly [string, RegExp]> = {
  declaredHuge: tooLarge,
  endless: tooLarge,
  endlessError: byItsStatus,
  bomb: tooLarge,
  unlabelledBomb: tooLarge,
  // Only fetch unpacks both layers.
  doubleBomb: ["BadResponse", /larger than|transport does not decode/],
  errorBomb: byItsStatus,
  deepArrays: tooDeep,
  deepObjects: tooDeep,
  deepError: byItsStatus,
  manyValues: ["BadResponse", /more than 2000000 values/],
  manyBadRows: ["BadResponse", /does not fit at \[0\]/],
  longText: ["ok", /^$/],
  // It comes last, to show that the process is still well.
  fine: ["ok", /^$/]
}

const folder = await mkdtemp(join(tmpdir(), "tidegate-hostile-"))
const program = join(folder, "client.mjs")

beforeAll(async () => {
  await build({
    entryPoints: [fileURLToPath(new URL("../src/simulation/hostileClient.ts", import.meta.url))],
    outfile: program,
    bundle: true,
    format: "esm",
    platform: "node",
    conditions: ["@tidegate/source"],
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url)' }
  })
})

afterAll(() => rm(folder, { recursive: true }))

describe.concurrent("under a 256 MB heap", () => {
  it.for(["fetch", "undici", "node"])(
    "hostile answers through %s end in typed errors, without being read to the end",
    { timeout: 600_000 },
    async (transport, { onTestFinished }) => {
      const server = await listen()
      onTestFinished(server.close)
      const args = ["--max-old-space-size=256", program, transport, server.url, ...Object.keys(endings)]
      const { stdout } = await promisify(execFile)(process.execPath, args)
      const lines = stdout.trim().split("\n")
      assert.lengthOf(lines, Object.keys(endings).length)
      for (const { name, tag, message, peakMegabytes } of lines.map((line) => JSON.parse(line))) {
        const [dueTag, dueMessage] = endings[name as AnswerName]
        assert.strictEqual(tag, dueTag, `${name}: ${message}`)
        assert.match(message, dueMessage, name)
        // Buffers lie outside the heap, so its cap alone would not notice a bomb that was unpacked.
        assert.isBelow(peakMegabytes, 700, name)
        assert.isBelow((await server.sent(name)) ?? Number.NaN, 64_000_000, name)
      }
    }
  )
})
