import { expect, it } from "@effect/vitest"
import { tidegate } from "../../apps/cli/test/cli.ts"

const expected = process.env.EXPECTED_NODE ?? process.versions.node.split(".")[0]

it(`the tests spawn the command on Node ${expected}`, async () => {
  const env = { NODE_OPTIONS: "--import=data:text/javascript,console.error(process.version)" }
  const { status, stderr } = await tidegate(["--version"], { env })
  expect([status, stderr.split(".")[0]]).toEqual([0, `v${expected}`])
})
