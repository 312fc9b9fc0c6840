/**
 * How a command declares its flags and its help. Declarations are plain data, so that `--help` loads nothing else: a
 * `command.ts` imports only this module, and reaches its handler through `load`.
 */
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

/** A flag whose value is an `A`. Its key `dryRun` is typed as `--dry-run`. */
export interface Flag<A = unknown> {
  readonly kind: "toggle" | "text" | "file" | "integer" | "choice"
  readonly help: string
  /** Stands for the value in the help. */
  readonly placeholder?: string
  /** One letter. */
  readonly alias?: string
  readonly choices?: ReadonlyArray<string>
  readonly min?: number
  readonly max?: number
  readonly fallback?: unknown
  readonly isRepeated?: boolean
  readonly isRequired?: boolean
  /** Carries the type only. */
  readonly type?: { readonly value: A }
}

/** The kinds of flag. One that takes a value is undefined when it is left out. */
export const Flag = {
  toggle: (help: string): Flag<boolean> => ({ kind: "toggle", help }),
  text: (placeholder: string, help: string): Flag<string | undefined> => ({ kind: "text", placeholder, help }),
  /** Text that shells complete as a path. */
  file: (placeholder: string, help: string): Flag<string | undefined> => ({ kind: "file", placeholder, help }),
  /** A whole number, by default from 1 up. */
  integer: (
    placeholder: string,
    help: string,
    range: { readonly min?: number; readonly max?: number } = {}
  ): Flag<number | undefined> => ({ kind: "integer", placeholder, help, ...range }),
  choice: <const A extends string>(
    placeholder: string,
    choices: ReadonlyArray<A>,
    help: string
  ): Flag<A | undefined> => ({ kind: "choice", placeholder, choices, help }),
  /** The help states the default by itself. */
  withDefault: <A>(flag: Flag<A | undefined>, fallback: NoInfer<A>): Flag<A> => ({ ...(flag as Flag<A>), fallback }),
  required: <A>(flag: Flag<A | undefined>): Flag<A> => ({ ...(flag as Flag<A>), isRequired: true }),
  repeated: <A>(flag: Flag<A | undefined>): Flag<ReadonlyArray<A>> => ({ ...(flag as Flag<never>), isRepeated: true }),
  withAlias: <A>(flag: Flag<A>, alias: string): Flag<A> => ({ ...flag, alias })
}

/** Flags by key. */
export type Flags = Readonly<Record<string, Flag>>

/** What a handler is given: each flag's value, and the other arguments, whose number has been checked. */
export type Input<F extends Flags> = { readonly [Key in keyof F]: F[Key] extends Flag<infer A> ? A : never } & {
  readonly args: ReadonlyArray<string>
}

/** A result of `"partial"` gives exit status 3. An error is printed by its `message`; `errors.ts` picks its status. */
export type Handler<F extends Flags> = (input: Input<F>) => Effect.Effect<unknown, unknown, Scope.Scope>

interface Described {
  readonly name: string
  /** One line, without a full stop. */
  readonly summary: string
  /** Further paragraphs of the help. */
  readonly details?: ReadonlyArray<string>
  /** Environment variables, each with its meaning. */
  readonly settings?: ReadonlyArray<readonly [name: string, meaning: string]>
  /** Whole command lines. */
  readonly examples: ReadonlyArray<string>
}

/** A command that runs. */
export interface Leaf<F extends Flags = Flags> extends Described {
  /** `NAME` is required, `[NAME]` optional; the last may be `NAME...` or `[NAME...]`. Default: none. */
  readonly args?: ReadonlyArray<string>
  /** What shells offer for the first argument. */
  readonly completes?: "file" | ReadonlyArray<string>
  readonly flags: F
  /** How long it may take to finish after a signal. Default: 5 seconds. */
  readonly cleanUpMillis?: number
  readonly load: () => Promise<Handler<F>>
}

/** A command that only holds others. */
export interface Group extends Described {
  readonly commands: ReadonlyArray<Command>
}

export type Command = Leaf | Group

/** Checks a handler against its flags. Every command also takes `--log-level` and `--help`. */
export const command = <F extends Flags>(leaf: Leaf<F>): Command => leaf as unknown as Leaf

export const sandboxFlag = Flag.toggle("Use the built-in stand-ins: simulated data, no key, no network")

/** For every command that calls a provider. Pass the input to `session.layer`. */
export const sessionFlags = {
  sandbox: sandboxFlag,
  noCache: Flag.toggle("Neither read nor write the cache"),
  budget: Flag.integer("CREDITS", "Stop before this month's credits at a provider pass this number", { min: 0 })
}

export const dryRunFlag = Flag.toggle("Print the calls, credits and time needed, and send nothing")

export const outFlag = Flag.withAlias(Flag.file("FILE", "Write to this file, which appears only once it is whole"), "o")

export const encodingFlag = Flag.text("NAME", "The input's code page, such as windows-1252, if it is not Unicode")

export const reportFormatFlag = Flag.withDefault(Flag.choice("FORMAT", ["table", "json"], "The output"), "table")
