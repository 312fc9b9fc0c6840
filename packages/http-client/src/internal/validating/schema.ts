/**
 * Checks a body against its route's schema, and explains what does not fit.
 */
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import type * as Schema from "effect/Schema"
import type { BadRow } from "../../Client.ts"
import { isValidAsItIs, parseOptions } from "./fastPath.ts"
import { rowsAt, withoutBadRows, withRows } from "./rows.ts"

export interface Mismatch {
  readonly path: string
  readonly message: string
}

type Issue = ParseResult.ArrayFormatterIssue

// A list that is wrong throughout is a wrong answer, not a few bad rows.
const mostBadRows = 1000

export const decode = (
  schema: Schema.Schema<unknown>,
  body: unknown
): Either.Either<unknown, ParseResult.ParseIssue> =>
  isValidAsItIs(schema.ast, body) ? Either.right(body) : ParseResult.decodeUnknownEither(schema, parseOptions)(body)

const printPath = (path: Issue["path"]): string =>
  path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`))
    .join("")
    .replace(/^\./, "")

/** Each member of a union complains; the one that got furthest says the most. */
const deepest = (issue: ParseResult.ParseIssue): Issue | undefined =>
  ParseResult.ArrayFormatter.formatIssueSync(issue).reduce<Issue | undefined>(
    (best, next) => (best === undefined || next.path.length > best.path.length ? next : best),
    undefined
  )

export const explain = (issue: ParseResult.ParseIssue): Mismatch => {
  const { path = [], message = "does not fit" } = deepest(issue) ?? {}
  // The expected type of a whole record runs to pages, and would hide the actual value.
  return {
    path: printPath(path),
    message: message.replace(/^Expected (.{60}).{20,}?, actual/s, "Expected $1…, actual")
  }
}

/** The body without its bad rows. Undefined where the fault lies outside the rows, or in too many of them. */
export const decodeGoodRows = (
  schema: Schema.Schema<unknown>,
  body: unknown,
  path: ReadonlyArray<string>
): { readonly value: unknown; readonly badRows: ReadonlyArray<BadRow> } | undefined => {
  const rows = rowsAt(body, path)
  if (rows.length === 0) return undefined
  const badRows: Array<BadRow> = []
  for (const [index, row] of rows.entries()) {
    const alone = decode(schema, withRows(body, path, [row]))
    if (Either.isRight(alone)) continue
    const inRow = deepest(alone.left)?.path ?? []
    if (inRow[path.length] !== 0 || path.some((name, depth) => inRow[depth] !== name)) return undefined
    badRows.push({ ...explain(alone.left), index, row, path: printPath(inRow.with(path.length, index)) })
    if (badRows.length > mostBadRows) return undefined
  }
  const rest = decode(schema, withoutBadRows(body, path, badRows))
  return Either.isRight(rest) ? { value: rest.right, badRows } : undefined
}
