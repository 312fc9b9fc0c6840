/**
 * What the two scripts share: their arguments, and exit status 2 when those cannot be used.
 */
import { resolve } from "node:path"
import { InputError, isUrl } from "./spec.ts"

/** Names in a specification are someone else's text. */
export const printable = (line: string): string => line.replace(/[\p{Cc}\p{Cf}]+/gu, " ")

/** A package manager runs scripts in the package's folder, and names the user's own in INIT_CWD. */
export const located = (source: string): string =>
  isUrl(source) ? source : resolve(process.env.INIT_CWD ?? "", source)

export const runCommand = async (run: (args: ReadonlyArray<string>) => Promise<void>): Promise<void> => {
  try {
    await run(process.argv.slice(2).filter((argument) => argument !== "--"))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    console.error(printable(error.message))
    process.exitCode = 2
  }
}
