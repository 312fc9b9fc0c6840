import { json } from "../reply.ts"
import { integer } from "../router.ts"
import type { Call, Reply } from "../standIn.ts"
import { choice } from "./access.ts"

interface Paging<A> {
  /** The page size of a route that takes no `per_page`. */
  readonly fixedSize?: number
  /** Which the real route has been seen to send: `total` and `per-page`, those and `link` (the default), or none. */
  readonly headers?: "totals" | "all" | "none"
  readonly body: (items: ReadonlyArray<A>) => unknown
}

export const paged = <A>(
  call: Call,
  items: ReadonlyArray<A>,
  { fixedSize, headers = "all", body }: Paging<A>
): Reply => {
  const asked = integer(call.query.get("per_page")) ?? 0
  const size = fixedSize ?? (asked < 1 ? 100 : Math.min(asked, 250))
  const page = Math.max(1, integer(call.query.get("page")) ?? 1)
  const last = Math.ceil(items.length / size)
  const to = (target: number, relation: string): string => {
    const query = new URLSearchParams(call.query)
    query.set("page", String(target))
    return `<${call.baseUrl}${call.path}?${query}>; rel="${relation}"`
  }
  const link = headers === "all"
  const links = [
    ...(link && last > 1 && page > 1 ? [to(1, "first"), to(page - 1, "prev")] : []),
    ...(link && page < last ? [to(last, "last"), to(page + 1, "next")] : [])
  ]
  const shown = body(items.slice((page - 1) * size, page * size))
  if (headers === "none") return json(shown)
  return json(shown, 200, {
    total: String(items.length),
    "per-page": String(size),
    ...(links.length > 0 && { link: links.join(", ") })
  })
}

/** Sorts as `order` says: by one of the keys, with `_asc` or `_desc`. The default is the first key, descending. */
export const sorted = <A>(
  query: URLSearchParams,
  items: ReadonlyArray<A>,
  keys: Readonly<Record<string, (item: A) => number | string>>
): Array<A> => {
  const orders = Object.keys(keys).flatMap((key) => [`${key}_desc`, `${key}_asc`])
  const order = choice(query, "order", orders) ?? orders[0] ?? ""
  const keyOf = keys[order.replace(/_(asc|desc)$/, "")] ?? (() => 0)
  const sign = order.endsWith("_asc") ? 1 : -1
  return items.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -sign : keyOf(a) > keyOf(b) ? sign : 0))
}
