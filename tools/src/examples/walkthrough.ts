/**
 * Follows a page as its reader would: writes each block that has a title to that file, and runs the `sh` blocks, in
 * order and in one shell.
 */
import { type Block, placeOf } from "../markdown.ts"
import { emptyFolder, inThisCheckout, shell } from "../outside.ts"
import { assertOutput } from "./output.ts"

const mark = "<<next block>>"

// On its own, bash goes on after a failure in the first part of `a && b`.
const stopOnFailure = "(exit $?)"

const scriptOf = ({ title, code }: Block): string =>
  title === undefined
    ? inThisCheckout(code)
    : `mkdir -p "$(dirname '${title}')"; cat > '${title}' <<'END_OF_BLOCK'\n${code}END_OF_BLOCK\n`

export const follow = async (blocks: ReadonlyArray<Block>, env: NodeJS.ProcessEnv): Promise<void> => {
  const steps = blocks.filter(({ title, language, isLive }) => title !== undefined || (language === "sh" && !isLive))
  if (!steps.some(({ output }) => output !== undefined)) throw new Error("The page shows no output to compare.")
  const script = steps.map((step) => `echo '${mark}'\n${scriptOf(step)}${stopOnFailure}\n`).join("")
  const printed = (await shell(script, emptyFolder(), env)).split(`${mark}\n`).slice(1)
  for (const [index, step] of steps.entries()) assertOutput(step.output, printed[index] ?? "", placeOf(step))
}
