/**
 * How a command fails. Wrong usage, unreadable input and bad settings give exit status 2; any other error gives 1.
 */
import * as ConfigError from "effect/ConfigError"
import * as Data from "effect/Data"
import * as Predicate from "effect/Predicate"

/** A failure, with a message that names the cause and the remedy. Each of `details` is printed on a line below it. */
export class CliError extends Data.TaggedError("CliError")<{
  readonly message: string
  readonly exitStatus: 1 | 2
  readonly details: ReadonlyArray<string>
}> {}

/** The reader of the output has gone, as `head` does. The command ends quietly. */
export class OutputClosed extends Data.TaggedError("OutputClosed") {}

/** Exit status 2. */
export const usageError = (message: string, details: ReadonlyArray<string> = []): CliError =>
  new CliError({ message, details, exitStatus: 2 })

/** Exit status 1. */
export const failure = (message: string, details: ReadonlyArray<string> = []): CliError =>
  new CliError({ message, details, exitStatus: 1 })

const field = (value: unknown, name: string): unknown => (Predicate.hasProperty(value, name) ? value[name] : undefined)

export const messageOf = (error: unknown): string => String(field(error, "message") || (field(error, "_tag") ?? error))

const systemReasons: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  ENAMETOOLONG: "its name is too long"
}

/** Why the system refused a file, in words. */
export const systemReason = (cause: unknown): string => systemReasons[String(field(cause, "code"))] ?? messageOf(cause)

const settingProblems = (error: ConfigError.ConfigError): ReadonlyArray<string> => {
  if (error._op === "And" || error._op === "Or") return [error.left, error.right].flatMap(settingProblems)
  const name = error.path.join("_")
  return [error.message.includes(name) ? error.message : `${name}: ${error.message}`]
}

/** Any error, as it is printed. */
export const toCliError = (error: unknown): CliError => {
  if (error instanceof CliError) return error
  if (ConfigError.isConfigError(error)) return usageError([...new Set(settingProblems(error))].join(" "))
  const wasNeverSent = field(error, "_tag") === "InvalidRequest" && field(error, "status") === undefined
  return (wasNeverSent || field(error, "code") === "ERR_PROXY_SETTING" ? usageError : failure)(messageOf(error))
}
