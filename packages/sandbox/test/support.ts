import * as HttpClient from "@effect/platform/HttpClient"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/TestClock"

export const cg = "https://api.coingecko.com/api/v3"
export const pro = "https://pro-api.coingecko.com/api/v3"
export const gt = "https://api.geckoterminal.com/api/v2"
export const dex = "https://api.dexscreener.com"
export const bird = "https://public-api.birdeye.so"

export const demoKey = { "x-cg-demo-api-key": "CG-one" }
export const proKey = { "x-cg-pro-api-key": "CG-two" }

export const day = 86_400_000
export const today = Date.UTC(2026, 10, 3, 14, 25, 10)

export const get = (url: string, headers = {}) =>
  Effect.gen(function* () {
    const response = yield* HttpClient.get(url, { headers })
    const text = yield* response.text
    const body = response.headers["content-type"]?.includes("json") ? JSON.parse(text) : text
    return { status: response.status, headers: response.headers, body }
  })

export const body = (url: string, headers = {}) => Effect.map(get(url, headers), (response) => response.body)

export const status = (url: string, headers = {}) => Effect.map(get(url, headers), (response) => response.status)

/** Runs a test in a sandbox of its own, without limits unless it asks for them. */
export const inSandbox = (test, options: Sandbox.Options = {}, now = today) =>
  Effect.andThen(TestClock.setTime(now), Effect.gen(test)).pipe(
    Effect.provide(Sandbox.layer({ limits: "none", ...options }))
  )

export const paid = (path: string) => body(pro + path, proKey)

export const sum = (rows, figure) => rows.reduce((total, row) => total + Number(figure(row)), 0)

export const isDescending = (values) => values.every((value, at) => at === 0 || values[at - 1] >= value)

const withParameter = (path, name, value) =>
  `${path}${path.includes("?") ? "&" : "?"}${name}=${encodeURIComponent(value)}`

/** Every page of a route that takes a cursor. */
export const cursorPages = (path: string, between = Effect.void) =>
  Effect.gen(function* () {
    const pages = [yield* paid(path)]
    while (pages.at(-1).meta?.next_cursor) {
      yield* between
      pages.push(yield* paid(withParameter(path, "cursor", pages.at(-1).meta.next_cursor)))
    }
    return pages
  })

export const cursorRows = (path: string, between = Effect.void) =>
  Effect.map(cursorPages(path, between), (pages) =>
    pages.flatMap(({ data }) => data.map(({ id, attributes }) => ({ id, ...attributes })))
  )

/** The rows of numbered pages, up to the first empty one. */
export const numberedRows = (path: string, rowsOf = (page) => page) =>
  Effect.gen(function* () {
    const rows = []
    for (let page = 1; ; page++) {
      const more = rowsOf(yield* paid(withParameter(path, "page", page)))
      if (more.length === 0) return rows
      rows.push(...more)
    }
  })
