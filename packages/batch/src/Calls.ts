/**
 * The input of a batch: calls by path, and the clients that send them.
 */
import type { Api } from "@tidegate/http-client/Client"
import * as Json from "@tidegate/http-client/Json"
import * as Stream from "effect/Stream"
import { sha256Hex } from "./internal/hash.ts"

/** One call. */
export interface Call {
  /** As JSON, so that `1` and `"1"` stay apart. */
  readonly id: string
  readonly provider: string
  /** As `api.get` takes it. */
  readonly path: string
}

/** Any number of calls, each with an id of its own. */
export interface Calls<E = never> {
  readonly total: number
  /** SHA-256 in hex, of the JSON of each call in turn. */
  readonly digest: string
  /** It is run more than once. */
  readonly stream: Stream.Stream<Call, E>
}

/** A provider's `api`. */
export interface Client extends Pick<Api, "info" | "get" | "preview"> {
  /** An answer's JSON as it may be printed and stored, on one line. Default: without its line ends. */
  readonly printable?: ((json: string) => string) | undefined
}

/** Clients by the name that calls give as their `provider`. */
export type Clients = ReadonlyMap<string, Client>

/** Calls that are in memory. */
export const fromIterable = (
  calls: Iterable<{ readonly id: string | number | bigint; readonly provider: string; readonly path: string }>
): Calls => {
  const all = Array.from(calls, ({ id, provider, path }) => ({ id: Json.stringify(id), provider, path }))
  const digest = sha256Hex(all.map((call) => JSON.stringify(call)).join(""))
  return { total: all.length, digest, stream: Stream.fromIterable(all) }
}
