/**
 * Opens a request by the right way: directly, through a tunnel, or by handing it to a proxy.
 */
import * as Http from "node:http"
import * as Https from "node:https"
import { getDefaultAutoSelectFamilyAttemptTimeout, isIP } from "node:net"
import { proxyFailure, proxyRefusal, serverFailure } from "./failures.ts"
import { hostOf } from "./noProxy.ts"
import { type ProxyServer, type ProxySettings, proxyChooser } from "./proxySettings.ts"

export interface Opened {
  readonly outgoing: Http.ClientRequest
  readonly abort: () => void
  /** Puts an error of the connection in words. */
  readonly explain: (error: Error) => Error
  /** The failure that a status stands for, where it is a proxy's and not the server's. */
  readonly refusal?: (status: number) => Error | undefined
}

export interface Connector {
  /** Throws where the request cannot be made. It may add to `headers`. */
  readonly open: (url: URL, method: string, headers: Http.OutgoingHttpHeaders) => Opened | Promise<Opened>
  readonly close: () => void
}

const idleMillis = 30_000
// Node gives up on each address but a host's last after 250 ms, which a satellite or mobile link never meets.
const millisPerAddress = 2500

export const makeConnector = (proxies: ProxySettings, ca: string | undefined): Connector => {
  const options: Https.AgentOptions = {
    keepAlive: true,
    timeout: idleMillis,
    autoSelectFamilyAttemptTimeout: Math.max(millisPerAddress, getDefaultAutoSelectFamilyAttemptTimeout()),
    ...(ca !== undefined && { ca })
  }
  const plainAgent = new Http.Agent(options)
  const secureAgent = new Https.Agent(options)
  let tunnelAgent: Promise<Http.Agent> | undefined
  const choose = proxyChooser(proxies)
  const onlyHttpIsSet =
    proxies.http !== undefined && proxies.https === undefined
      ? `If this network needs a proxy, set HTTPS_PROXY: ${proxies.http.name} serves only http:// addresses.`
      : undefined

  const requestTo = (peer: URL, method: string, path: string, headers: Http.OutgoingHttpHeaders, more?: object) => {
    const isSecure = peer.protocol === "https:"
    const agent = isSecure ? secureAgent : plainAgent
    const port = peer.port || (isSecure ? 443 : 80)
    return Http.request({ protocol: peer.protocol, host: hostOf(peer), port, method, path, headers, agent, ...more })
  }

  const direct: Connector["open"] = (url, method, headers) => {
    const outgoing = requestTo(url, method, url.pathname + url.search, headers)
    return {
      outgoing,
      abort: () => void outgoing.destroy(),
      explain: (error) => serverFailure(error, url, url.protocol === "https:" ? onlyHttpIsSet : undefined)
    }
  }

  const forwarded = (proxy: ProxyServer, url: URL, method: string, headers: Http.OutgoingHttpHeaders): Opened => {
    const host = hostOf(proxy.url)
    const all = { host: url.host, ...headers, ...proxy.headers }
    // Node would take the name for TLS from the Host header, which is the server's.
    const servername = isIP(host) === 0 ? host : ""
    const outgoing = requestTo(proxy.url, method, url.origin + url.pathname + url.search, all, { servername })
    return {
      outgoing,
      abort: () => void outgoing.destroy(),
      explain: (error) => proxyFailure(error, proxy),
      refusal: (status) => (status === 407 ? proxyRefusal(status, proxy, url.host) : undefined)
    }
  }

  const tunnelled = async (proxy: ProxyServer, url: URL, method: string, headers: Http.OutgoingHttpHeaders) => {
    tunnelAgent ??= import("./tunnel.ts").then(({ TunnelAgent }) => new TunnelAgent(proxy, options))
    const opening = new AbortController()
    const more = { agent: await tunnelAgent, defaultPort: 443, tunnelSignal: opening.signal }
    const outgoing = requestTo(url, method, url.pathname + url.search, headers, more)
    const abort = (): void => {
      if (outgoing.socket === null) opening.abort()
      outgoing.destroy()
    }
    return { outgoing, abort, explain: (error: Error) => serverFailure(error, url) }
  }

  return {
    open: (url, method, headers) => {
      const proxy = choose(url)
      if (proxy === undefined) return direct(url, method, headers)
      if ("failure" in proxy) throw proxy.failure
      return (url.protocol === "https:" ? tunnelled : forwarded)(proxy, url, method, headers)
    },
    close: () => {
      plainAgent.destroy()
      secureAgent.destroy()
      void tunnelAgent?.then((agent) => agent.destroy())
    }
  }
}
