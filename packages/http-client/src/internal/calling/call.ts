/**
 * A prepared request through the whole path: checks, cache, attempts and validation.
 */
import type { Result } from "@tidegate/cache/Cache"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { ParseIssue } from "effect/ParseResult"
import type { Span } from "effect/Tracer"
import { type ApiError, isTransient } from "../../ApiError.ts"
import type { PathOptions, Reply } from "../../Client.ts"
import { accountPrefix, cacheKey, holdsSecretCursor, pack, pagingHeaders, ttlOf, unpack } from "../caching/entries.ts"
import type { Connection } from "../configuring/connection.ts"
import { isRead } from "../declaring/groups.ts"
import type { Prepared } from "../encoding/request.ts"
import { makeError } from "../failing/errors.ts"
import { clean, withoutKey } from "../failing/redaction.ts"
import { setKey } from "../failing/remedies.ts"
import { handOver } from "../handOver.ts"
import { type Parsed, withRetries } from "../retrying/attempts.ts"
import { emit } from "../telemetry.ts"
import { decode, decodeGoodRows, explain } from "../validating/schema.ts"

export interface Answered {
  readonly reply: Reply<unknown>
  readonly parsed: Parsed
  /** False where a raw call, or one that takes bad rows, got a body that does not fit. */
  readonly isValid: boolean
}

/** Callers that share an answer may differ in what they accept, so a mismatch travels as a value. */
interface Checked {
  readonly parsed: Parsed
  readonly decoded: Either.Either<unknown, ParseIssue>
}

const check = ({ route }: Prepared, parsed: Parsed): Checked => ({
  parsed,
  decoded: route === undefined ? Either.right(parsed.json) : decode(route.response, parsed.json)
})

const uuid = /^(?:urn:uuid:|\{)?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/i

/** The error for a call that cannot succeed as it is. */
export const refusal = (connection: Connection, request: Prepared, options: PathOptions): ApiError | undefined => {
  const { settings, info } = connection
  if (settings.needsKey && !info.hasKey && !request.route?.isPublic) {
    const remedy = setKey(connection)
    return makeError(connection, request.name, { tag: "Unauthorized", message: "no API key is set", remedy })
  }
  if (options.idempotencyKey !== undefined && !uuid.test(options.idempotencyKey)) {
    const problem = {
      message: "the idempotency key is not a UUID",
      remedy: "Make one with uuidgen or crypto.randomUUID()."
    }
    return makeError(connection, request.name, { ...problem, tag: "InvalidRequest" })
  }
  const refused =
    request.route === undefined || options.raw ? undefined : settings.refuse?.(request.route, request.params)
  return refused && makeError(connection, request.name, { ...refused, tag: refused.tag ?? "PlanLimit" })
}

const withHeader = (request: Prepared, name: string, value: string): Prepared => ({
  ...request,
  headers: { ...request.headers, [name]: value }
})

export const isEmpty = ({ route, params }: Prepared, { json }: Parsed): boolean =>
  route?.isEmpty?.(json, params) === true

const mayServeStale = (error: ApiError): boolean => isTransient(error) || error._tag === "QuotaSpent"

const read = (connection: Connection, request: Prepared, options: PathOptions) => {
  const ttl = Duration.decode(ttlOf(connection, request, options))
  return connection.cache.through({
    key: cacheKey(connection, request),
    ttl,
    staleOnError: options.staleOnError ? mayServeStale : undefined,
    decode: (packed) =>
      unpack(connection, packed).pipe(
        Option.map((parsed) => check(request, parsed)),
        Option.filter(({ parsed, decoded }) => Either.isRight(decoded) && !isEmpty(request, parsed))
      ),
    load: (etag) =>
      withRetries(connection, etag === undefined ? request : withHeader(request, "if-none-match", etag), options).pipe(
        Effect.map((parsed) => {
          if (parsed.status === 304) return "unchanged" as const
          const value = check(request, parsed)
          if (Duration.isZero(ttl) || Either.isLeft(value.decoded)) return { value }
          if (request.route?.isMiss?.(parsed.json) || isEmpty(request, parsed)) return { value }
          if (holdsSecretCursor(request, value.decoded.right, parsed.headers)) return { value }
          const text = pack(connection, parsed, pagingHeaders(request, value.decoded.right, parsed.headers))
          // Only a GET can be revalidated.
          const isGet = request.name.startsWith("GET ")
          return { value, text, etag: isGet ? parsed.headers.etag : undefined }
        })
      )
  })
}

const write = (connection: Connection, request: Prepared, options: PathOptions) => {
  const header = connection.provider.idempotencyHeader
  const keyed =
    header === undefined ? request : withHeader(request, header, options.idempotencyKey ?? crypto.randomUUID())
  // Also after a failure: the server may have acted before the answer was lost.
  const invalidate = Effect.catchAll(connection.cache.invalidate(accountPrefix(connection)), (error) =>
    Effect.logWarning(`Cached account data may be out of date. ${error.message}`)
  )
  return withRetries(connection, keyed, options).pipe(
    Effect.ensuring(invalidate),
    Effect.map(
      (parsed): Result<Checked> => ({
        value: check(request, parsed),
        origin: "loaded",
        storedAt: connection.clock.unsafeCurrentTimeMillis()
      })
    )
  )
}

const accept = (
  connection: Connection,
  { route, name }: Prepared,
  options: PathOptions,
  { value: { parsed, decoded }, origin, storedAt }: Result<Checked>
): Either.Either<Answered, ApiError> => {
  const answered = (body: unknown, badRows: Reply<unknown>["badRows"] = []) => {
    const { status, headers } = parsed
    const reply = { body, status, headers, origin, receivedAt: new Date(storedAt), badRows }
    return Either.right({ parsed, reply, isValid: Either.isRight(decoded) })
  }
  if (Either.isRight(decoded)) return answered(decoded.right)
  if (options.raw) return answered(parsed.json)
  const rest = options.onBadRows && route?.rows && decodeGoodRows(route.response, parsed.json, route.rows)
  if (rest) {
    const badRows = rest.badRows.map((row) => ({ ...row, message: clean(connection, row.message) }))
    options.onBadRows?.(badRows)
    return answered(rest.value, badRows)
  }
  const { path, message } = explain(decoded.left)
  return Either.left(
    makeError(connection, name, {
      tag: "BadResponse",
      received: parsed,
      path,
      message:
        parsed.text === "" ? "the answer is empty" : `the answer does not fit at ${path || "its top"}: ${message}`,
      remedy: "The provider may have changed its format; a raw call shows the answer as it is."
    })
  )
}

export const call = (
  connection: Connection,
  request: Prepared,
  options: PathOptions
): Effect.Effect<Answered, ApiError> =>
  Effect.suspend(() => {
    const refused = refusal(connection, request, options)
    if (refused !== undefined) return Effect.fail(refused)
    const { provider } = connection.info
    const route = request.name
    const { put, take } = handOver<Answered>()
    const traced = (span: Span) => {
      const conclude = (result: Result<Checked>): Effect.Effect<void, ApiError> =>
        Either.map(accept(connection, request, options, result), (answered) => {
          span.attribute("http.response.status_code", answered.reply.status)
          span.attribute("tidegate.origin", answered.reply.origin)
          put(answered)
        })
      const answer = Effect.flatMap((isRead(request.route) ? read : write)(connection, request, options), (result) =>
        result.origin === "loaded"
          ? conclude(result)
          : Effect.flatMap(emit({ _tag: "Reused", provider, route, origin: result.origin }), () => conclude(result))
      )
      return Effect.withParentSpan(answer, span)
    }
    const attributes = { "tidegate.provider": provider, "url.path": withoutKey(connection, request.path) }
    const spanOptions = { kind: "client", captureStackTrace: false, attributes } as const
    return Effect.map(Effect.useSpan(`${provider} ${route}`, spanOptions, traced), take)
  })
