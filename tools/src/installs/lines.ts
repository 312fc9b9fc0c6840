/**
 * The install lines of the docs.
 */
import { type Block, placeOf } from "../markdown.ts"
import { inThisCheckout } from "../outside.ts"
import { run } from "../workspace.ts"

export interface Line {
  readonly place: string
  readonly manager: "npm" | "pnpm"
  /** What follows `npm install` or `pnpm add`, as it is written. */
  readonly args: string
  /** The same after the shell's expansions. */
  readonly words: ReadonlyArray<string>
  /** Packages that are there only because others need them. Another line tries their types. */
  readonly needs?: ReadonlyArray<string>
}

export const lineOf = (place: string, manager: Line["manager"], args: string): Line => ({
  place,
  manager,
  args,
  words: run("bash", ["-c", `printf '%s\\n' ${inThisCheckout(args)}`])
    .trim()
    .split("\n")
})

/** Lines that install the same things in the same way are given once. */
export const linesIn = (blocks: ReadonlyArray<Block>): ReadonlyArray<Line> => {
  const lines = blocks
    .filter(({ language }) => language === "sh" || language === "console")
    .flatMap((block) =>
      [
        ...block.code.replace(/ *\\\n */g, " ").matchAll(/\b(p?npm) (?:install|add|i) +([^\s#&;].*?) *(?: #|&&|;|$)/gm)
      ].map(([, manager, args = ""]) => lineOf(placeOf(block), manager === "npm" ? "npm" : "pnpm", args))
    )
  return [...new Map(lines.map((line) => [`${line.manager} ${line.words.toSorted()}`, line])).values()]
}

export const isFromGit = ({ words }: Line): boolean => words.some((word) => word.startsWith("git+"))

/** The newest versions of these belong to another major of Effect, or will. */
export const unversionedIn = ({ words }: Line): ReadonlyArray<string> =>
  words.filter((word) => /^(effect|@effect\/[\w-]+)(@latest)?$/.test(word))
