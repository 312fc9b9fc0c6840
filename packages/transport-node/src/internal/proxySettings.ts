/**
 * Which proxy serves which address.
 */
import { unescape as percentDecode } from "node:querystring"
import * as Config from "effect/Config"
import * as Redacted from "effect/Redacted"
import { permanent, type TransportFailure } from "./failures.ts"
import { bypasses } from "./noProxy.ts"

interface ProxySetting {
  readonly name: string
  readonly value: Redacted.Redacted
}

export interface ProxySettings {
  readonly https: ProxySetting | undefined
  readonly http: ProxySetting | undefined
  readonly noProxy: string | undefined
}

export interface ProxyServer {
  /** The setting that names it. */
  readonly name: string
  /** Without the login. */
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
}

interface Unusable {
  readonly name: string
  readonly failure: TransportFailure
}

const text = (name: string): Config.Config<string | undefined> =>
  Config.map(Config.withDefault(Config.string(name), ""), (value) => value.trim() || undefined)

// Lower case wins, as in curl. It is read second because Windows finds either spelling under both.
const inEitherCase = (upper: string): Config.Config<ProxySetting | undefined> =>
  Config.zipWith(text(upper), text(upper.toLowerCase()), (first, second) => {
    const value = second ?? first
    return value === undefined
      ? undefined
      : { name: value === first ? upper : upper.toLowerCase(), value: Redacted.make(value) }
  })

export const proxyConfig: Config.Config<ProxySettings> = Config.all({
  https: inEitherCase("HTTPS_PROXY"),
  http: inEitherCase("HTTP_PROXY"),
  noProxy: Config.map(inEitherCase("NO_PROXY"), (setting) => setting && Redacted.value(setting.value))
})

const parse = ({ name, value }: ProxySetting): ProxyServer | Unusable => {
  // The login ends at the last "@", so a password works whether or not its "#", "/" and "@" are escaped.
  const [, scheme = "http", login, address] = /^(?:(\w+):\/\/)?(?:(.*)@)?(.*)$/s.exec(Redacted.value(value)) ?? []
  const unusable = (problem: string): Unusable => ({
    name,
    failure: permanent("ERR_PROXY_SETTING", `${name} ${problem}`, "Set it to http://[USER:PASSWORD@]HOST:PORT.")
  })
  if (/^["'“‘]|\s#/.test(Redacted.value(value))) return unusable("has quotes or a comment around it")
  if (!/^https?$/i.test(scheme)) return unusable(`names a ${scheme} proxy, and only http and https ones can be used`)
  const origin = `${scheme}://${address}`
  if (!URL.canParse(origin) || /["'${}]/.test(origin)) return unusable("is not the address of a proxy")
  const credentials = login && Buffer.from(percentDecode(login.includes(":") ? login : `${login}:`)).toString("base64")
  return { name, url: new URL(origin), headers: credentials ? { "proxy-authorization": `Basic ${credentials}` } : {} }
}

export const proxyChooser = (settings: ProxySettings): ((url: URL) => ProxyServer | Unusable | undefined) => {
  const https = settings.https && parse(settings.https)
  const http = settings.http && parse(settings.http)
  const isDirect = bypasses(settings.noProxy ?? "")
  return (url) => {
    const proxy = url.protocol === "https:" ? https : http
    return proxy === undefined || isDirect(url) ? undefined : proxy
  }
}
