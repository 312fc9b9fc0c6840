/**
 * Set-ups that must not be served.
 */
import * as Redacted from "effect/Redacted"
import { asHostname, isLoopback, isWildcard } from "./guard.ts"

const shortestToken = 16
const makeOne = "Set TIDEGATE_GATEWAY_TOKEN to a secret, such as the output of: openssl rand -hex 24"

/** `names` are the address to listen on and the other names that callers may use. */
export const tokenProblem = (
  names: ReadonlyArray<string>,
  token: Redacted.Redacted | undefined
): string | undefined => {
  if (token !== undefined) {
    const isUsable = new RegExp(`^[!-~]{${shortestToken},}$`).test(Redacted.value(token))
    return isUsable ? undefined : `The token needs ${shortestToken} or more ASCII characters, and no space. ${makeOne}`
  }
  const open = names.find((name) => !isLoopback(name))
  return open === undefined
    ? undefined
    : `${JSON.stringify(open)} is not a loopback address, so others could spend your credits. ${makeOne}`
}

const reaches = (name: string, bound: string, hosts: ReadonlyArray<string>): boolean => {
  if (name === bound || hosts.includes(name)) return true
  if (isWildcard(bound)) return isLoopback(name) || isWildcard(name)
  return (name === "localhost" || isWildcard(name)) && (bound === "127.0.0.1" || bound === "[::1]")
}

export const loopProblem = (
  { provider, baseUrl }: { readonly provider: string; readonly baseUrl: string },
  address: { readonly hostname: string; readonly port: number },
  hosts: ReadonlyArray<string>
): string | undefined => {
  const { hostname, port, protocol } = new URL(baseUrl)
  if (Number(port || (protocol === "https:" ? 443 : 80)) !== address.port) return undefined
  if (!reaches(hostname.replace(/\.$/, ""), asHostname(address.hostname), hosts.map(asHostname))) return undefined
  const setting = `${provider.toUpperCase()}_BASE_URL`
  return (
    `${setting} is ${baseUrl}, which is this gateway, so it would call itself. ` +
    `Set it only for your programs, and start the gateway without it: env -u ${setting} tidegate serve`
  )
}
