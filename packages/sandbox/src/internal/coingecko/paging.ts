import { json } from "../reply.ts"
import { integer } from "../router.ts"
import type { Call, Reply } from "../standIn.ts"

interface Paging<A> {
  /** The page size of a route that takes no `per_page`. */
  readonly fixedSize?: number
  /** False where the real route has never been seen to send `link`. */
  readonly link?: boolean
  readonly body: (items: ReadonlyArray<A>) => unknown
}

export const paged = <A>(call: Call, items: ReadonlyArray<A>, { fixedSize, link = true, body }: Paging<A>): Reply => {
  const asked = integer(call.query.get("per_page")) ?? 0
  const size = fixedSize ?? (asked < 1 ? 100 : Math.min(asked, 250))
  const page = Math.max(1, integer(call.query.get("page")) ?? 1)
  const last = Math.ceil(items.length / size)
  const to = (target: number, relation: string): string => {
    const query = new URLSearchParams(call.query)
    query.set("page", String(target))
    return `<${call.baseUrl}${call.path}?${query}>; rel="${relation}"`
  }
  const links = [
    ...(link && last > 1 && page > 1 ? [to(1, "first"), to(page - 1, "prev")] : []),
    ...(link && page < last ? [to(last, "last"), to(page + 1, "next")] : [])
  ]
  return json(body(items.slice((page - 1) * size, page * size)), 200, {
    total: String(items.length),
    "per-page": String(size),
    ...(links.length > 0 && { link: links.join(", ") })
  })
}
