/**
 * What the two scripts share: one argument that names a specification, and exit status 2 when it cannot be used.
 */
import { resolve } from "node:path"
import { InputError, isUrl, loadSpec, type Operation } from "./spec.ts"

/** Names in a specification are someone else's text. */
export const printable = (line: string): string => line.replace(/[\p{Cc}\p{Cf}]+/gu, " ")

export const runWithSpec = async (name: string, run: (operations: ReadonlyArray<Operation>) => void): Promise<void> => {
  try {
    const [source, ...others] = process.argv.slice(2).filter((argument) => argument !== "--")
    if (source === undefined || others.length > 0) throw new InputError(`Usage: pnpm ${name} FILE_OR_URL`)
    // A package manager runs scripts in the package's folder, and names the user's own in INIT_CWD.
    run(await loadSpec(isUrl(source) ? source : resolve(process.env.INIT_CWD ?? "", source)))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    console.error(printable(error.message))
    process.exitCode = 2
  }
}
