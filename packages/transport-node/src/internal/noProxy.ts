/**
 * Reads `NO_PROXY`: `*`, domains with their subdomains, addresses and CIDR ranges, each with or without a port.
 */
import { BlockList, isIP } from "node:net"

type Rule = (host: string, port: string) => boolean

const familyOf = (address: string) => (isIP(address) === 6 ? "ipv6" : "ipv4")

const addressRule = (address: string, prefix: string | undefined): Rule => {
  const range = new BlockList()
  const bits = isIP(address) === 6 ? 128 : 32
  range.addSubnet(address, Math.min(Number(prefix ?? bits), bits), familyOf(address))
  return (host) => isIP(host) !== 0 && range.check(host, familyOf(host))
}

const hostRule = (pattern: string): Rule => {
  if (pattern === "*") return () => true
  const [, address = "", prefix] = /^(.*?)(?:\/(\d+))?$/.exec(pattern) ?? []
  if (isIP(address) !== 0) return addressRule(address, prefix)
  if (/^(\d+\.)+\*/.test(pattern)) return (host) => isIP(host) === 4 && host.startsWith(pattern.replace(/\*.*/, ""))
  const domain = pattern.replace(/^\*?\.?|\.$/g, "")
  return (host) => host === domain || (isIP(host) === 0 && host.endsWith(`.${domain}`))
}

const ruleOf = (entry: string): Rule => {
  const bare = entry.replace(/^https?:\/\/|\/$/g, "")
  const [, pattern = bare, port] = /^\[(.*)\](?::(\d+))?$/.exec(bare) ?? /^([^:]*):(\d+)$/.exec(bare) ?? []
  const matches = hostRule(pattern)
  return port === undefined ? matches : (host, actual) => actual === port && matches(host, actual)
}

/** An IPv6 address loses its brackets. */
export const hostOf = ({ hostname }: URL): string => (hostname.startsWith("[") ? hostname.slice(1, -1) : hostname)

/** Gives the test for an address that is to be reached directly. */
export const bypasses = (noProxy: string): ((url: URL) => boolean) => {
  const rules = (
    noProxy
      .replace(/#.*/, "")
      .toLowerCase()
      .match(/[^\s,;|"']+/g) ?? []
  ).map(ruleOf)
  return (url) => {
    const host = hostOf(url).replace(/\.$/, "")
    const port = url.port || (url.protocol === "https:" ? "443" : "80")
    return rules.some((rule) => rule(host, port))
  }
}
