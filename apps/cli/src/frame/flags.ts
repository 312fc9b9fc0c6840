import { Flag, type Flags, type Leaf } from "../shared/declaration/command.ts"

export const logLevels = ["debug", "info", "warning", "error", "none"] as const

const everywhere: Flags = {
  logLevel: Flag.withDefault(Flag.choice("LEVEL", logLevels, "What stderr shows"), "info"),
  help: Flag.withAlias(Flag.toggle("Show this help"), "h")
}

export interface NamedFlag extends Flag {
  readonly key: string
  /** As typed, without the dashes in front. */
  readonly name: string
}

/** A command's own flags, and then those that every command takes. */
export const flagsOf = (leaf: Leaf): ReadonlyArray<NamedFlag> =>
  Object.entries({ ...leaf.flags, ...everywhere }).map(([key, flag]) => ({
    ...flag,
    key,
    name: key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  }))
