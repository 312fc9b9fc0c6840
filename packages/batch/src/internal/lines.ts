/**
 * The lines of the output. A result is kept as the text after its id, so an answer is never parsed again.
 */
import * as Json from "@tidegate/http-client/Json"
import * as Predicate from "effect/Predicate"

/** What a line says of an error. */
export interface Failure {
  readonly _tag: string
  readonly message: string
  readonly status?: number | undefined
  readonly code?: string | undefined
  readonly requestId?: string | undefined
}

const dataStart = '"ok":true,"data":'
const carriedStart = ',"carriedOver":'

const errorJson = ({ _tag, message, status, code, requestId }: Failure): string =>
  JSON.stringify({ tag: _tag, message, status, code, requestId })

export const dataText = (json: string): string => dataStart + json
export const errorText = (failure: Failure): string => `"ok":false,"error":${errorJson(failure)}`
export const isData = (text: string): boolean => text.startsWith(dataStart)
export const lineOf = (id: string, text: string): string => `{"id":${id},${text}}\n`

/** The text of a line of data after its id, without any mark that it was carried over. */
export const dataOfLine = (line: string): string => {
  const isMarked = line.includes(carriedStart) && Predicate.hasProperty(JSON.parse(line), "carriedOver")
  return line.slice(line.indexOf(dataStart), line.lastIndexOf(isMarked ? carriedStart : "}"))
}

/** Earlier data, marked with why it stands in. `error` is as {@link errorText} gave it. */
export const carriedText = (data: string, error: string): string =>
  `${data}${carriedStart}${error.slice(error.indexOf("{"))}`

/** The same for every spelling of one id. */
export const keyOfId = (id: string): string => Json.stringify(Json.parse(id))

/** False for `[]`, `{}`, and any nesting of those and nulls. */
export const holdsData = (value: unknown): boolean =>
  typeof value === "object" ? value !== null && Object.values(value).some(holdsData) : value !== undefined

/**
 * The key of a line of an earlier output, as `Earlier.line` is asked for it. It is null for a line without data, and
 * undefined for one that no batch wrote.
 */
export const keyOfLine = (line: string): string | null | undefined => {
  const value = Json.parse(line)
  if (!Predicate.isRecord(value) || value.id === undefined || !Predicate.isBoolean(value.ok)) return undefined
  return value.ok && holdsData(value.data) ? Json.stringify(value.id) : null
}
