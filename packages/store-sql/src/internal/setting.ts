import * as Config from "effect/Config"

/** Trimmed. An empty setting counts as none. */
export const setting = (name: string): Config.Config<string | undefined> =>
  Config.map(Config.withDefault(Config.string(name), ""), (value) => value.trim() || undefined)

/** What an env file leaves around a value. A folder may well be called "run #2". */
export const hasQuotesOrComment = (value: string): boolean => /^["'“‘]|\s#(?!\d)/.test(value)
