/**
 * Runs tests on another version of Node: `testOnNode.ts MAJOR [ARGUMENTS FOR VITEST]`.
 */
import { spawnSync } from "node:child_process"
import { delimiter, join } from "node:path"
import { nodeFolder } from "./fetched.ts"
import { root } from "./workspace.ts"

const [major, ...given] = process.argv.slice(2)
const folder = nodeFolder(Number(major))

// The last file fails unless the spawned command reports EXPECTED_NODE as its version.
const { status } = spawnSync(
  join(folder, "node"),
  [join(root, "node_modules/vitest/vitest.mjs"), "run", ...given, "tools/test/nodeVersion.test.ts"],
  {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, PATH: folder + delimiter + process.env.PATH, EXPECTED_NODE: major }
  }
)
process.exitCode = status ?? 1
