/** The sandbox without a transport or a clock: the layer and the server both drive this. */
import type { Options, Provider } from "../SandboxOptions.ts"
import { checkBehaviour, demand, isCount } from "./check.ts"
import { checkMarket } from "./checkMarket.ts"
import { makeScript, type Script } from "./faults.ts"
import { type Journal, makeJournal } from "./journal.ts"
import { withHeaders } from "./reply.ts"
import type { HeaderMap, StandIn } from "./standIn.ts"
import { standIns } from "./standIns.ts"
import { makeStation, type Result, type Station } from "./station.ts"
import { makeWorld, type World } from "./world/world.ts"

/** A call on its way to a stand-in. */
export interface Trip {
  readonly outboundMillis: number
  readonly returnMillis: number
  readonly arrive: (method: string, headers: HeaderMap, body: string, now: number) => Result
}

export interface Engine {
  /** Undefined when no stand-in lives at the URL. */
  readonly route: (url: URL, downloadOrigin?: string) => Trip | undefined
  readonly station: (provider: Provider) => Station
  readonly world: (now: number) => World
  readonly script: () => Script
  readonly journal: () => Journal
  readonly clearLog: () => void
  readonly reset: () => void
}

interface Entrance {
  readonly standIn: StandIn
  readonly host: string | undefined
  readonly isDownload: boolean
}

/** Every name that leads to a stand-in, whether it comes as the host or as the first segment of the path. */
const entrancesOf = (standIn: StandIn): Array<[string, Entrance]> => {
  const entrance = (name: string, host?: string): [string, Entrance] => [
    name,
    { standIn, host, isDownload: host !== undefined && host === standIn.downloadHost }
  ]
  const hosts = standIn.downloadHost === undefined ? standIn.hosts : [...standIn.hosts, standIn.downloadHost]
  return [entrance(standIn.name), ...hosts.map((host) => entrance(host, host))]
}

export const nowhere = (url: URL): string =>
  `The sandbox has no stand-in at ${url.origin}${url.pathname}. Use a provider's real base URL, or one of the paths ` +
  `${standIns.map(({ name, basePath }) => `/${name}${basePath}`).join(", ")}.`

const names: ReadonlyArray<string> = standIns.map(({ name }) => name)

const demandKnown = (provider: string): void => {
  if (!names.includes(provider)) demand(false, `"${provider}" has no stand-in. Use one of ${names.join(", ")}.`)
}

export const makeEngine = (options: Options): Engine => {
  const { providers = {}, logSize = 10_000, origin, market, faults = [], ...overall } = options
  checkBehaviour(options)
  if (market !== undefined) checkMarket(market)
  demand(isCount(logSize), "logSize must be a whole number.")
  for (const name of Object.keys(providers)) demandKnown(name)
  const entrances = new Map(standIns.flatMap(entrancesOf))
  const stations = new Map<string, Station>()
  let script: Script
  let journal: Journal
  let world: World | undefined

  const worldAt = (now: number): World => {
    world ??= makeWorld(options.seed ?? 1, origin ?? now, market)
    return world
  }

  const station = (provider: string): Station => {
    demandKnown(provider)
    return stations.get(provider) as Station
  }

  const clearLog = (): void => {
    journal = makeJournal(logSize)
  }

  const reset = (): void => {
    clearLog()
    world = undefined
    script = makeScript()
    script.add(faults)
    for (const standIn of standIns) {
      const own = providers[standIn.name] ?? {}
      const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined))
      stations.set(standIn.name, makeStation(standIn, { ...overall, ...given }, script, worldAt))
      station(standIn.name).configure(given)
    }
  }

  const route = (url: URL, downloadOrigin = url.origin): Trip | undefined => {
    const byHost = url.hostname.includes(".") ? entrances.get(url.hostname) : undefined
    const segment = url.pathname.split("/", 2)[1] ?? ""
    const entrance = byHost ?? entrances.get(segment)
    if (entrance === undefined) return undefined
    const { standIn, host, isDownload } = entrance
    const prefix = `${byHost ? "" : `/${segment}`}${isDownload ? "" : standIn.basePath}`
    if (!`${url.pathname}/`.startsWith(`${prefix}/`)) return undefined
    const path = url.pathname.slice(prefix.length)
    const target = path + url.search
    const [outboundMillis, returnMillis] = station(standIn.name).delays()
    const arrive: Trip["arrive"] = (method, headers, body, now) => {
      const baseUrl = url.origin + prefix
      const downloadUrl = byHost ? `https://${standIn.downloadHost}` : `${downloadOrigin}/${standIn.downloadHost}`
      const query = url.searchParams
      const call = { method, host, path, query, headers, body, url: url.href, baseUrl, downloadUrl, isDownload, now }
      const result = station(standIn.name).serve(call, target)
      const { reply, accepted, fault } = result
      journal.record(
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
  return { route, station, world: worldAt, script: () => script, journal: () => journal, clearLog, reset }
}
