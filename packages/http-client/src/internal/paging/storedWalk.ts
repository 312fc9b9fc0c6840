/**
 * Caches a walk whose cursors must not be stored. The rows of each page are kept by the page's ordinal, and are used
 * again only all together, since there is no cursor by which to fetch one that is missing.
 */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import type { ApiError } from "../../ApiError.ts"
import type { WalkOptions } from "../../Client.ts"
import * as Json from "../../Json.ts"
import type * as Route from "../../Route.ts"
import { cacheKey, hasSecretCursors, ttlOf } from "../caching/entries.ts"
import type { Answered } from "../calling/call.ts"
import type { Connection } from "../configuring/connection.ts"
import type { Prepared } from "../encoding/request.ts"
import { withoutKey } from "../failing/redaction.ts"
import { parseJson } from "../retrying/attempts.ts"
import { emit } from "../telemetry.ts"
import { rowsAt, withRows } from "../validating/rows.ts"
import { decode } from "../validating/schema.ts"
import { pages } from "./pages.ts"

// A stored walk is read at once, as text.
const longestWalk = 32_000_000

interface Row {
  readonly decoded: unknown
  readonly sent: unknown
}

const stored = (connection: Connection, request: Prepared, route: Route.Any, options: WalkOptions) => {
  const { cache } = connection
  const ttl = ttlOf(connection, request, options)
  const path = route.rows ?? []
  // These extend the first page's key, so that invalidating that page forgets the walk too.
  const keyOf = (name: number | "walk"): string => `${cacheKey(connection, request)}${name}#`
  const read = (text: string) =>
    Either.flatMap(parseJson(connection, text), (json) => decode(route.response, json)).pipe(
      Either.map((body) => rowsAt(body, path))
    )

  const recall = Effect.gen(function* () {
    const index = (yield* cache.getMany([keyOf("walk")], ttl)).get(keyOf("walk"))
    const [, stamp, count] = /^(1 \S+ )(\d{1,6})$/.exec(index?.value ?? "") ?? []
    if (stamp === undefined) return undefined
    const keys = Array.from({ length: Number(count) }, (_, ordinal) => keyOf(ordinal))
    const found = yield* cache.getMany(keys, ttl)
    const values = keys.map((key) => found.get(key)?.value ?? "")
    const texts = values.filter((value) => value.startsWith(stamp)).map((value) => value.slice(stamp.length))
    return texts.length === keys.length && texts.every((text) => Either.isRight(read(text))) ? texts : undefined
  })

  const replay = (texts: ReadonlyArray<string>) =>
    Stream.fromIterable(texts).pipe(
      Stream.tap(() =>
        emit({ _tag: "Reused", provider: connection.info.provider, route: route.name, origin: "cached" })
      ),
      Stream.mapConcat((text) => Either.getOrThrow(read(text)))
    )

  const pair = ({ reply, parsed }: Answered): unknown => {
    const sent = rowsAt(parsed.json, path)
    const rows = rowsAt(reply.body, path).map((decoded, index): Row => ({ decoded, sent: sent[index] }))
    return withRows({}, path, rows)
  }

  const record = Stream.suspend(() => {
    // The format, and a mark that keeps the pages of two walks from being mixed.
    const stamp = `1 ${crypto.randomUUID()} `
    let count = 0
    let length = 0
    let isSound = true
    const saveIndex = () => cache.setMany([[keyOf("walk"), stamp + count]], ttl)
    return pages(connection, request, options, pair).pipe(
      Stream.mapConcatEffect((page) => {
        const rows = page.items as ReadonlyArray<Row>
        const items = rows.map((row) => row.decoded)
        // A list of one page is cached as any answer is.
        const isAlone = count === 0 && !page.next
        isSound &&= !isAlone && page.overlap === 0 && page.badRows.length === 0 && length < longestWalk
        if (!isSound) return Effect.succeed(items)
        const sent = rows.map((row) => row.sent)
        const text = withoutKey(connection, Json.stringify(withRows({}, path, sent)))
        length += text.length
        return Effect.as(cache.setMany([[keyOf(count++), stamp + text]], ttl), items)
      }),
      // Not onDone, which also runs when the reader stops early.
      Stream.concat(Stream.execute(Effect.suspend(() => (isSound && count > 0 ? saveIndex() : Effect.void))))
    )
  })

  return Stream.unwrap(Effect.map(recall, (texts) => (texts === undefined ? record : replay(texts))))
}

/** Every item of a walk. */
export const items = (
  connection: Connection,
  request: Prepared,
  options: WalkOptions
): Stream.Stream<unknown, ApiError> => {
  const { route } = request
  const isWhole = options.start === undefined && options.end === undefined && options.direction !== "backward"
  // A write in the middle of a walk could not stop its later pages from being stored.
  const mayStore =
    hasSecretCursors(route) &&
    !route.isAccountData &&
    !Duration.isZero(Duration.decode(ttlOf(connection, request, options)))
  return isWhole && mayStore
    ? stored(connection, request, route, options)
    : Stream.mapConcat(
        pages(connection, request, options, ({ reply }) => reply.body),
        (page) => page.items
      )
}
