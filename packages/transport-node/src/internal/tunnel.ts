/**
 * Connections to `https:` servers through a proxy. This module and its library load at the first such request.
 */
import { once } from "node:events"
import type { ClientRequest } from "node:http"
import type { AgentOptions } from "node:https"
import type { Socket } from "node:net"
import { checkServerIdentity } from "node:tls"
import { HttpsProxyAgent } from "https-proxy-agent"
import { proxyFailure, proxyRefusal } from "./failures.ts"
import type { ProxyServer } from "./proxySettings.ts"

type ConnectOptions = Parameters<HttpsProxyAgent<string>["connect"]>[1] & { readonly tunnelSignal?: AbortSignal }

/** Pools tunnels. A request's `tunnelSignal` gives up the one that is being opened for it. */
export class TunnelAgent extends HttpsProxyAgent<string> {
  readonly #proxy: ProxyServer
  readonly #options: AgentOptions

  constructor(proxy: ProxyServer, options: AgentOptions) {
    super(proxy.url, options)
    // The library would guess the protocol from the call stack, and drop the time after which idle tunnels close.
    this.protocol = "https:"
    Object.assign(this.options, options)
    this.#proxy = proxy
    this.#options = options
  }

  override async connect(request: ClientRequest, options: ConnectOptions): Promise<Socket> {
    const { url, headers } = this.#proxy
    const host = options.host ?? ""
    // The library takes a signal only for a whole agent, so each tunnel is opened by an agent of its own.
    const opener = new HttpsProxyAgent(url, { ...this.#options, headers, signal: options.tunnelSignal })
    let status = 0
    opener.once("proxyConnect", ({ statusCode }: { statusCode: number }) => {
      status = statusCode
    })
    const socket = await opener
      .connect(request, {
        ...options,
        secureEndpoint: true,
        // For a server that is named by its IP address, the library would check the proxy's name.
        checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate)
      })
      .catch((error: Error) => Promise.reject(proxyFailure(error, this.#proxy)))
    try {
      // The library would play a refusal back as if the server had sent it.
      if (status !== 200) throw proxyRefusal(status, this.#proxy, `${host}:${options.port}`)
      // Node 22.24 hangs up on a socket that has unread bytes when a request takes it, as one in mid-handshake may.
      await once(socket, "secureConnect", { signal: options.tunnelSignal })
      return socket
    } catch (error) {
      // After an abort the socket's own error is still to come, and would end the process if nobody listened.
      socket.on("error", () => {}).destroy()
      throw error
    }
  }
}
