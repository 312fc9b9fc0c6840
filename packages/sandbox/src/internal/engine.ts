/** The sandbox without a transport or a clock: the layer and the server both drive this. */
import type { Options, Provider } from "../SandboxOptions.ts"
import { type CallLog, makeCallLog } from "./callLog.ts"
import { checkBehaviour, ensure, isCount } from "./check.ts"
import { checkMarket } from "./checkMarket.ts"
import { makeScript, type Script } from "./faults.ts"
import { makeProviderServer, type ProviderServer, type Result } from "./providerServer.ts"
import { withHeaders } from "./reply.ts"
import type { HeaderMap, StandIn } from "./standIn.ts"
import { standIns } from "./standIns.ts"
import { makeWorld, type World } from "./world/world.ts"

/** A call on its way to a stand-in. */
export interface RoutedCall {
  readonly outboundMillis: number
  readonly returnMillis: number
  readonly arrive: (method: string, headers: HeaderMap, body: string, now: number) => Result
}

export interface Engine {
  /** Undefined when no stand-in lives at the URL. */
  readonly route: (url: URL, downloadOrigin?: string) => RoutedCall | undefined
  readonly server: (provider: Provider) => ProviderServer
  readonly world: (now: number) => World
  readonly script: () => Script
  readonly callLog: () => CallLog
  readonly clearLog: () => void
  readonly reset: () => void
}

interface Mount {
  readonly standIn: StandIn
  readonly host: string | undefined
  readonly isDownload: boolean
}

/** Every name that leads to a stand-in, whether it comes as the host or as the first segment of the path. */
const mountsOf = (standIn: StandIn): Array<[string, Mount]> => {
  const mount = (name: string, host?: string): [string, Mount] => [
    name,
    { standIn, host, isDownload: host !== undefined && host === standIn.downloadHost }
  ]
  const hosts = standIn.downloadHost === undefined ? standIn.hosts : [...standIn.hosts, standIn.downloadHost]
  return [mount(standIn.name), ...hosts.map((host) => mount(host, host))]
}

export const unknownUrl = (url: URL): string =>
  `The sandbox has no stand-in at ${url.origin}${url.pathname}. Use a provider's real base URL, or one of the paths ` +
  `${standIns.map(({ name, basePath }) => `/${name}${basePath}`).join(", ")}.`

const names: ReadonlyArray<string> = standIns.map(({ name }) => name)

const checkProvider = (provider: string): void => {
  if (!names.includes(provider)) ensure(false, `"${provider}" has no stand-in. Use one of ${names.join(", ")}.`)
}

export const makeEngine = (options: Options): Engine => {
  const { providers = {}, logSize = 10_000, origin, market, traps, faults = [], ...overall } = options
  checkBehaviour(options)
  if (market !== undefined) checkMarket(market)
  ensure(isCount(logSize), "logSize must be a whole number.")
  for (const name of Object.keys(providers)) checkProvider(name)
  const mounts = new Map(standIns.flatMap(mountsOf))
  const servers = new Map<string, ProviderServer>()
  let script: Script
  let callLog: CallLog
  let world: World | undefined

  const worldAt = (now: number): World => {
    world ??= makeWorld(options.seed ?? 1, origin ?? now, { market, traps })
    return world
  }

  const server = (provider: string): ProviderServer => {
    checkProvider(provider)
    return servers.get(provider) as ProviderServer
  }

  const clearLog = (): void => {
    callLog = makeCallLog(logSize)
  }

  const reset = (): void => {
    clearLog()
    world = undefined
    script = makeScript()
    script.add(faults)
    for (const standIn of standIns) {
      const own = providers[standIn.name] ?? {}
      const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined))
      servers.set(standIn.name, makeProviderServer(standIn, { ...overall, ...given }, script, worldAt))
      server(standIn.name).configure(given)
    }
  }

  const route = (url: URL, downloadOrigin = url.origin): RoutedCall | undefined => {
    const byHost = url.hostname.includes(".") ? mounts.get(url.hostname) : undefined
    const segment = url.pathname.split("/", 2)[1] ?? ""
    const mount = byHost ?? mounts.get(segment)
    if (mount === undefined) return undefined
    const { standIn, host, isDownload } = mount
    const prefix = `${byHost ? "" : `/${segment}`}${isDownload ? "" : standIn.basePath}`
    if (!`${url.pathname}/`.startsWith(`${prefix}/`)) return undefined
    const path = url.pathname.slice(prefix.length)
    const target = path + url.search
    const [outboundMillis, returnMillis] = server(standIn.name).delays()
    const arrive: RoutedCall["arrive"] = (method, headers, body, now) => {
      const baseUrl = url.origin + prefix
      const downloadUrl = byHost ? `https://${standIn.downloadHost}` : `${downloadOrigin}/${standIn.downloadHost}`
      const query = url.searchParams
      const call = { method, host, path, query, headers, body, url: url.href, baseUrl, downloadUrl, isDownload, now }
      const result = server(standIn.name).serve(call, target)
      const { reply, accepted, fault } = result
      callLog.record(
        {
          time: now,
          provider: standIn.name,
          method,
          url: call.url,
          path: target,
          headers,
          status: reply?.status ?? 0,
          accepted,
          download: isDownload,
          fault
        },
        result.cost
      )
      if (reply === undefined || "date" in reply.headers) return result
      return { ...result, reply: withHeaders(reply, { date: new Date(now).toUTCString() }) }
    }
    return { outboundMillis, returnMillis, arrive }
  }

  reset()
  return { route, server, world: worldAt, script: () => script, callLog: () => callLog, clearLog, reset }
}
