import { type ApiError, BadResponse, InvalidRequest } from "@tidegate/http-client/ApiError"
import type { CallOptions, Client } from "@tidegate/http-client/Client"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { routes } from "./routes.ts"

type Checked<A, I> = {
  /** Checks the body and gives it a type. Default: any JSON. */
  readonly schema?: Schema.Schema<A, I> | undefined
}

/** What became of one URL. */
export interface Outcome<A> {
  readonly url: string
  readonly result: Either.Either<A, ApiError>
}

export interface Extras {
  readonly price: {
    /** One page. A body that does not fit `schema` stays cached, so correcting the schema costs no credit. */
    readonly read: <A = unknown, I = A>(
      params: Checked<A, I> & { readonly url: string },
      options?: CallOptions
    ) => Effect.Effect<A, ApiError>
    /** Any number of pages: one outcome for each URL, in their order. A repeated URL is fetched once. */
    readonly readMany: <A = unknown, I = A>(
      params: Checked<A, I> & { readonly urls: Iterable<string> & object },
      options?: CallOptions
    ) => Effect.Effect<ReadonlyArray<Outcome<A>>>
  }
}

// Enough to keep five calls a second going when each page takes the whole 30 seconds.
const concurrency = 150

const mismatch = (error: ParseResult.ParseError): BadResponse => {
  const [issue] = ParseResult.ArrayFormatter.formatErrorSync(error)
  const plain = (text: string): string => text.slice(0, 200).replace(/\p{C}/gu, " ")
  const path = plain(issue?.path.map(String).join(".") ?? "")
  const route = routes.price.get.name
  const cause = `the answer does not fit your schema at ${path || "its top"}: ${plain(issue?.message ?? "")}`
  const message = `pricefetch ${route}: ${cause}. Call it without the schema to see the body.`
  return new BadResponse({ provider: "pricefetch", route, path, message })
}

const notASchema = (): InvalidRequest => {
  const route = routes.price.get.name
  const remedy = "Leave it out, and check the body yourself, or use @tidegate/pricefetch with Effect 3."
  return new InvalidRequest({
    provider: "pricefetch",
    route,
    message: `pricefetch ${route}: the schema is not one of Effect 3. ${remedy}`
  })
}

export const extend = (client: Client<typeof routes>): Effect.Effect<Extras> => {
  const read = <A, I>(
    { url, schema }: Checked<A, I> & { readonly url: string },
    options?: CallOptions
  ): Effect.Effect<A, ApiError> => {
    if (schema !== undefined && !Schema.isSchema(schema)) return Effect.fail(notASchema())
    return Effect.flatMap(client.price.get({ url }, options), (body) =>
      schema === undefined ? Effect.succeed(body as A) : Effect.mapError(Schema.decodeUnknown(schema)(body), mismatch)
    )
  }

  const readMany = <A, I>(
    { urls, schema }: Checked<A, I> & { readonly urls: Iterable<string> & object },
    options?: CallOptions
  ) => {
    const asked = [...urls]
    const fetchOne = (url: string) =>
      Effect.map(Effect.either(read({ url, schema }, options)), (result) => ({ url, result }))
    return Effect.map(Effect.forEach(new Set(asked), fetchOne, { concurrency }), (outcomes) => {
      const byUrl = new Map(outcomes.map((outcome) => [outcome.url, outcome]))
      return asked.flatMap((url) => byUrl.get(url) ?? [])
    })
  }

  return Effect.succeed({ price: { read, readMany } })
}
