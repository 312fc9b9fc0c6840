/**
 * A server in the manner of GitHub: a bearer token, `Link` headers, GraphQL, and a limit of its own for searches.
 */
import { type Answer, type Server, serve, slidingSecond } from "./loopback.ts"

const limits = { core: { limit: 5, count: slidingSecond() }, search: { limit: 2, count: slidingSecond() } }

export const startForge = (token: string): Promise<Server> => {
  const issues = Array.from({ length: 25 }, (_, index) => ({ number: index + 1, title: `Issue ${index + 1}` }))

  const list = ({ origin, searchParams }: URL): Answer => {
    const size = Math.min(Number(searchParams.get("per_page") ?? 2), 4)
    const page = Number(searchParams.get("page") ?? 1)
    const link = `<${origin}/repositories/1/issues?per_page=${size}&page=${page + 1}>; rel="next"`
    return [200, issues.slice((page - 1) * size, page * size), page * size < issues.length ? { link } : {}]
  }

  const query = (body: string): Answer => {
    const start = Number(JSON.parse(body).variables.after ?? 0)
    const endCursor = start + 10 < issues.length ? String(start + 10) : null
    return [200, { data: { issues: { nodes: issues.slice(start, start + 10), endCursor } } }]
  }

  const route = (url: URL, method: string | undefined, body: string): Answer => {
    if (url.pathname === "/graphql") return query(body)
    if (url.pathname === "/search/issues") {
      return [200, { items: issues.filter(({ title }) => title.endsWith(url.searchParams.get("q") ?? "")) }]
    }
    if (url.pathname === "/repos/acme/app/issues/1/labels" && method === "POST") {
      return Array.isArray(JSON.parse(body)) ? [200, JSON.parse(body)] : [422, { message: "Send a list" }]
    }
    return /^\/(repos\/acme\/app|repositories\/1)\/issues$/.test(url.pathname)
      ? list(url)
      : [404, { message: "Not Found" }]
  }

  return serve((url, { headers, method }, text) => {
    if (headers.authorization !== `Bearer ${token}`) return [401, { message: "Bad credentials" }]
    const { limit, count } = url.pathname.startsWith("/search/") ? limits.search : limits.core
    const left = limit - count(1)
    const usage = { "x-ratelimit-limit": limit, "x-ratelimit-remaining": Math.max(0, left), "x-ratelimit-reset": 1 }
    const [status, body, own] = left < 0 ? [403, { message: "Rate limit exceeded" }] : route(url, method, text)
    return [status, body, { ...usage, ...own }]
  })
}
