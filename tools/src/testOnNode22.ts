/**
 * Runs on Node 22 the tests of what leans most on Node: the command, the one install and the transport.
 * Arguments go to vitest.
 */
import { spawnSync } from "node:child_process"
import { delimiter, join } from "node:path"
import { nodeFolder } from "./fetched.ts"
import { root } from "./workspace.ts"

const folder = nodeFolder(22)
const tests = process.argv.length > 2 ? process.argv.slice(2) : ["apps/cli/", "apps/standalone/", "packages/transport-node/"]

// The last file fails unless the spawned command reports EXPECTED_NODE as its version.
const { status } = spawnSync(
  join(folder, "node"),
  [join(root, "node_modules/vitest/vitest.mjs"), "run", ...tests, "tools/test/nodeVersion.test.ts"],
  {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, PATH: folder + delimiter + process.env.PATH, EXPECTED_NODE: "22" }
  }
)
process.exitCode = status ?? 1
