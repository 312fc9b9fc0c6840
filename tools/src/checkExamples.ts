/**
 * Follows the getting-started page, and runs each package's example and the other programs of the docs, outside the
 * checkout. It reads `tarballs/`, so pack first.
 */
import assert from "node:assert/strict"
import { join, relative } from "node:path"
import * as Effect from "effect/Effect"
import { isProgram, runProgram } from "./examples/programs.ts"
import { follow } from "./examples/walkthrough.ts"
import { blocksOf, listPages, placeOf } from "./markdown.ts"
import { onSandbox } from "./onSandbox.ts"
import { runTrials, type Trial } from "./trials.ts"
import { published, root } from "./workspace.ts"

const guide = "docs/getting-started.md"
const readmes = published.map(({ folder }) => relative(root, join(folder, "README.md")))

const followGuide: Trial = {
  name: guide,
  run: () =>
    onSandbox(async (env, sandbox) => {
      await follow(blocksOf(guide), env)
      // The reader has no such sandbox: these calls would have gone to the providers.
      const calls = Effect.runSync(sandbox.log).map(({ url }) => url)
      assert.deepEqual(calls, [], `Mark the block that makes these calls as live: ${calls.join(", ")}`)
    })
}

const runReadme = (page: string): Trial => ({
  name: page,
  run: async () => {
    // The command's example is a shell block.
    const examples = blocksOf(page).filter((block) => isProgram(block) || (block.language === "sh" && block.output))
    assert.ok(examples.length > 0, "It has no example that runs.")
    for (const example of examples) assert.match(await runProgram(example), /\S/, "Its example prints nothing.")
  }
})

const otherPrograms = listPages()
  .filter((page) => page !== guide && !readmes.includes(page))
  .flatMap((page) => blocksOf(page).filter(isProgram))

// The guide packs the tarballs anew, so nothing may install them meanwhile.
await runTrials(
  [followGuide],
  [...readmes.map(runReadme), ...otherPrograms.map((block) => ({ name: placeOf(block), run: () => runProgram(block) }))]
)
