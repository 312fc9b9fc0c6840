/**
 * What the paged routes have in common.
 */
import type * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import type { Pagination } from "../Schemas.ts"

export const largestPage = 5000

export const limit = (most: number) => Schema.optional(Schema.Int.pipe(Schema.between(1, most)))
export const cursor = Schema.optional(Schema.NonEmptyString)
export const offset = Schema.optional(Schema.NonNegativeInt)

/** A place in a list, by cursor or by offset but never both. */
export type Place =
  | { readonly cursor?: string | undefined; readonly offset?: undefined }
  | { readonly cursor?: undefined; readonly offset?: number | undefined }

/** The type rules out both together. At run time `refuseConflict` does, which also sees calls by path. */
export const withPlace = <Fields extends Schema.Struct.Fields>(fields: Fields) =>
  Schema.Struct({ ...fields, cursor, offset }) as unknown as Schema.Schema<Schema.Struct.Type<Fields> & Place>

interface Paged {
  readonly data: object
  readonly pagination?: Pagination | null | undefined
}

interface Totals {
  readonly total?: number | null
  readonly stats?: { readonly total?: number | null } | null
}

const position = ({ data, pagination }: Paged) => ({
  total: (data as Totals).stats?.total ?? (data as Totals).total ?? undefined,
  ...(pagination && {
    pageSize: pagination.limit ?? undefined,
    next: pagination.hasNextPage === false ? null : pagination.nextCursor,
    previous: pagination.hasPreviousPage === false ? null : pagination.previousCursor,
    isLast: pagination.hasNextPage === false
  })
})

export const byUuid = ({ uuid }: { readonly uuid: string }): string => uuid

export const byCursor = <Item>(key: (item: Item) => string | number, max = largestPage): Route.Paging<Paged, Item> => ({
  by: "cursor",
  param: "cursor",
  offsetParam: "offset",
  size: { param: "limit", max },
  position,
  key,
  isRejected: ({ code }) => code === "INVALID_CURSOR"
})

export const byOffset: Route.Paging<Paged, { readonly uuid: string }> = {
  by: "offset",
  param: "offset",
  size: { param: "limit", max: largestPage },
  position,
  key: byUuid
}
