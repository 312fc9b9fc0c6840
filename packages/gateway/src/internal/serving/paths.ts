/**
 * From a caller's URL to a provider's read, and from the provider's links back.
 */
import type { Headers } from "@effect/platform/Headers"
import type { Read } from "@tidegate/http-client/unstable/Relay"
import * as Either from "effect/Either"
import type { Source } from "../calling/upstream.ts"
import type { Refusal } from "./refusal.ts"

// Whatever the provider and the plan: a caller set up for another one must not leak its key here.
const usualKeyName = /^(x[-_]?)?(cg[-_](demo|pro)[-_])?(api[-_]?key|access[-_]token)(\[.*)?$/

const mayNameKey = /key|token|%/i

const decode = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

/** Takes keys out of the query, and leaves the rest as it was written. */
export const takeKeys = (url: string, keyNames: ReadonlyArray<string>): { url: string; keys: Array<string> } => {
  const start = url.indexOf("?")
  const keys: Array<string> = []
  if (start < 0 || !(mayNameKey.test(url) || keyNames.some((name) => url.toLowerCase().includes(name))))
    return { url, keys }
  // pycoingecko adds its key after a second "?" where it does not notice the first.
  const query = url.slice(start).replace(/[?&]([^?&=]*)=([^?&]*)/g, (pair, written: string, value: string) => {
    const name = (written.includes("%") ? decode(written) : written).toLowerCase()
    if (!usualKeyName.test(name) && !keyNames.includes(name)) return pair
    keys.push(decode(value))
    return ""
  })
  return { url: keys.length === 0 ? url : url.slice(0, start) + query.replace(/^[?&]+/, "?").replace(/^\?$/, ""), keys }
}

export const keysInHeaders = (headers: Headers, keyNames: ReadonlyArray<string>): ReadonlyArray<string> =>
  Object.entries(headers).flatMap(([name, value]) =>
    usualKeyName.test(name) || keyNames.includes(name) ? [value] : []
  )

/** The longest first. */
export const prefixesOf = ({ info: { provider }, versionPath }: Source): ReadonlyArray<string> => [
  ...new Set([`/${provider}${versionPath}`, `/${provider}`, ...(provider === "coingecko" ? ["/api/v3"] : [])])
]

export const isBelow = (url: string, prefix: string): boolean => url.startsWith(prefix) && url[prefix.length] === "/"

const badPath: Refusal = {
  status: 400,
  code: "path",
  message: "The path has a dot segment, a backslash or a control code. Write the route's path plainly."
}

const notMarketData: Refusal = {
  status: 403,
  code: "route",
  message: "This route is the account's own, and the gateway serves only market data. Call it with the key itself."
}

const rootOf = (path: string): string => /[\w-]+/.exec(path)?.[0].toLowerCase() ?? ""

const mostRemembered = 2000
const longestRemembered = 2000

/** The same for any order of the parameters. Repeats of one name keep theirs. */
const inOrder = (path: string): string => {
  const start = path.indexOf("?") + 1
  const nameOf = (pair: string): string => pair.split("=", 1)[0] ?? ""
  const pairs = start === 0 ? [] : path.slice(start).split("&")
  pairs.sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))
  return start === 0 ? path : path.slice(0, start) + pairs.join("&")
}

/**
 * Checks paths, and remembers the latest, as most are asked for again and again. Programs order their parameters
 * differently, so the first order that was seen stands for the others, and they share its answer.
 */
export const makeReader = (relay: Source): ((path: string, headers: Headers) => Either.Either<Read, Refusal>) => {
  const closed = relay.routes.filter(
    (route) => route.isAccountData || route.isSecret || (route.method !== "GET" && !route.isRead)
  )
  // An undeclared path beside these may be another spelling of one, or a new one of their kind.
  const closedRoots = new Set(closed.map(({ path }) => rootOf(path)))
  const known = new Map<string, Either.Either<Read, Refusal>>()

  const check = (path: string, headers: Headers): Either.Either<Read, Refusal> => {
    // Twice, as a proxy before the provider may decode it too.
    const plain = decode(decode(path.split("?", 1)[0] ?? ""))
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
    if (/\/\.{1,2}\s*([/;]|$)|[\\\x00-\x1f\x7f]/.test(plain)) return Either.left(badPath)
    return relay.prepare(path.replace(/^\/+/, "/"), headers).pipe(
      Either.mapLeft(({ message }): Refusal => ({ ...badPath, message })),
      Either.filterOrLeft(
        ({ route }) => (route === undefined ? !closedRoots.has(rootOf(plain)) : !closed.includes(route)),
        () => notMarketData
      )
    )
  }

  return (path, headers) => {
    const values = relay.headerNames.reduce((text, header) => `${text}\n${headers[header] ?? ""}`, "")
    const name = path + values
    const found = known.get(name)
    if (found !== undefined) return found
    const ordered = inOrder(path) + values
    const read = known.get(ordered) ?? check(path, headers)
    if (known.size >= mostRemembered) known.clear()
    if (name.length <= longestRemembered) known.set(name, read).set(ordered, read)
    return read
  }
}

/** Points a `Link` header at `base`, which stands for the provider's base URL. Links to anything else are left out. */
export const relink = (link: string, relay: Source, path: string, base: string): string => {
  const { baseUrl } = relay.info
  const basePaths = [new URL(baseUrl).pathname.replace(/\/$/, ""), relay.versionPath]
  return [...link.matchAll(/<([^<>]*)>([^<]*)/g)]
    .flatMap(([, address = "", rest = ""]) => {
      if (!URL.canParse(address, baseUrl + path)) return []
      const { pathname, search } = new URL(address, baseUrl + path)
      const basePath = basePaths.find((prefix) => isBelow(pathname, prefix))
      if (basePath === undefined) return []
      const { url } = takeKeys(pathname.slice(basePath.length) + search, relay.keyNames)
      return [`<${base}${url}>${rest.replace(/[\s,]+$/, "")}`]
    })
    .join(", ")
}
