/**
 * Who is asking: the key, how it travels, and whose cached answers a client may see.
 */
import type * as Cache from "@tidegate/cache/Cache"
import * as Redacted from "effect/Redacted"
import type { Auth, Options, Settings } from "../declaring/provider.ts"
import { digest } from "../digest.ts"

export interface Credentials {
  readonly auth: Auth
  /** Undefined also where the provider has no use for the key that was given. */
  readonly key: Redacted.Redacted | undefined
  readonly secret: Redacted.Redacted | undefined
  /** Nothing in the declaration or the options would send a key. */
  readonly isUnsent: boolean
  /** The query parameters that carry them. Those that signing adds join as they are seen. */
  readonly params: Set<string>
}

const textOf = (value: unknown): string => {
  const text: unknown = Redacted.isRedacted(value) ? Redacted.value(value) : value
  return typeof text === "string" ? text : ""
}

export const credentialsOf = (options: Options, settings: Settings, baseUrl: string): Credentials => {
  const auth = { ...settings.auth, header: settings.auth?.header ?? settings.keyHeader }
  const given = textOf(options.apiKey)
  const { prefix = "" } = auth
  // People copy the key from an example, together with its "Bearer ".
  const key = prefix.endsWith(" ") && given.startsWith(prefix) ? given.slice(prefix.length) : given
  const secret = textOf(options.apiSecret).trim()
  const isInSettings =
    key.length >= 6 && [baseUrl, ...Object.values(settings.headers ?? {})].some((text) => text.includes(key))
  const isSent = (auth.header ?? auth.query ?? auth.sign) !== undefined || isInSettings
  return {
    auth,
    key: key !== "" && (isSent || settings.needsKey) ? Redacted.make(key) : undefined,
    secret: secret === "" ? undefined : Redacted.make(secret),
    isUnsent: !isSent && options.transformClient === undefined,
    params: new Set(auth.query === undefined ? [] : [auth.query])
  }
}

/** All that is secret beside the key: the API secret, and any of the provider's own options that is `Redacted`. */
export const otherSecrets = (options: Options): ReadonlyArray<string> =>
  Object.entries(options)
    .filter(([name, value]) => name === "apiSecret" || (name !== "apiKey" && Redacted.isRedacted(value)))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, value]) => textOf(value).trim())
    .filter((text) => text !== "")

// These name the form of an answer or the program, and never the user.
const impersonalHeader = /^(accept|accept-encoding|user-agent)$/i

const privateScopes = new WeakMap<object, string>()
const firstWrappers = new WeakMap<Cache.Service, Map<string, object | undefined>>()

const privateScope = (wrapper: object): string => {
  const scope = privateScopes.get(wrapper) ?? crypto.getRandomValues(new Uint32Array(4)).join("-")
  privateScopes.set(wrapper, scope)
  return scope
}

/**
 * A function may add a token that nothing here can see. Without a key, its client therefore shares answers only with
 * clients that have the same function. With one, so does each client that differs from the first on its cache.
 */
const defaultScope = (cache: Cache.Service, identity: string, options: Options, credentials: Credentials): string => {
  if ((credentials.key ?? credentials.secret) === undefined) {
    return [options.transformClient, credentials.auth.sign]
      .flatMap((wrapper) => (wrapper ? [privateScope(wrapper)] : []))
      .join()
  }
  const wrapper = options.transformClient
  const first = firstWrappers.get(cache) ?? new Map()
  firstWrappers.set(cache, first)
  if (!first.has(identity)) first.set(identity, wrapper)
  if (first.get(identity) === wrapper) return ""
  return wrapper === undefined ? "unwrapped" : privateScope(wrapper)
}

/** A hash of all that may change whose answer it is. For an address and a key alone, it is a stored format. */
export const cacheIdentity = (
  cache: Cache.Service,
  baseUrl: string,
  options: Options,
  settings: Settings,
  credentials: Credentials
): string => {
  const headers = Object.entries(settings.headers ?? {}).filter(([name]) => !impersonalHeader.test(name))
  const parts = [`${baseUrl} ${textOf(options.apiKey)}`, ...otherSecrets(options), ...headers.map(String).sort()]
  const scope = options.cacheScope ?? defaultScope(cache, digest(parts.join("\n")), options, credentials)
  return digest([...parts, ...(scope === "" ? [] : [`scope ${scope}`])].join("\n")).slice(0, 16)
}
