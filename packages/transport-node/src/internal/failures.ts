/**
 * Puts the failures of a connection in words, and tells those that no retry can heal.
 */

/** The `cause` of a `RequestError`. It has no cause of its own, so that nothing below it can hold a password. */
export class TransportFailure extends Error {
  override readonly name = "TransportFailure"
  readonly code: string
  readonly remedy: string
  readonly isPermanent: boolean

  constructor(fields: { message: string; code: string; remedy: string; isPermanent: boolean }) {
    super(fields.message)
    this.code = fields.code
    this.remedy = fields.remedy
    this.isPermanent = fields.isPermanent
  }
}

export const permanent = (code: string, message: string, remedy: string): TransportFailure =>
  new TransportFailure({ code, message, remedy, isPermanent: true })

/** A proxy, by the setting that names it and an address without its login. */
interface NamedProxy {
  readonly name: string
  readonly url: URL
}

const describe = ({ name, url }: NamedProxy): string => `the proxy ${url.host} (${name})`

const codeOf = (error: Error): string => String((error as NodeJS.ErrnoException).code ?? "")

// With several addresses, Node gives an AggregateError that has no message.
const reasonOf = (error: Error): string =>
  error instanceof AggregateError ? [...new Set(error.errors.map(reasonOf))].join(", ") : error.message

const untrusted = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|^CERT_(UNTRUSTED|SIGNATURE_FAILURE)|^INVALID_CA/

const tlsFailure = (error: Error, peer: string): TransportFailure | undefined => {
  const code = codeOf(error)
  if (untrusted.test(code)) {
    const remedy = "Set NODE_EXTRA_CA_CERTS to a PEM file with the certificate of the authority that signed it."
    return permanent(code, `the certificate of ${peer} is not trusted (${error.message})`, remedy)
  }
  if (code === "CERT_HAS_EXPIRED" || code === "CERT_NOT_YET_VALID") {
    const remedy = "Check this machine's clock. If it is right, the certificate must be replaced."
    return permanent(code, `the certificate of ${peer} is out of date (${error.message})`, remedy)
  }
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") {
    const remedy = "Use the host name that the certificate has, or sign in if this network has a login page."
    return permanent(code, `the certificate of ${peer} is for another host`, remedy)
  }
  if (/wrong version number|packet length too long/.test(error.message)) {
    return permanent(code, `${peer} does not speak TLS`, "Check the port, or start its address with http://.")
  }
  return undefined
}

/** For an error on the way to a server. `note` is added to one that may pass. */
export const serverFailure = (error: Error, url: URL, note?: string): Error => {
  if (error instanceof TransportFailure) return error
  const known = tlsFailure(error, url.host)
  if (known !== undefined) return known
  const code = codeOf(error)
  const isUnreached = /^(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ETIMEDOUT|E(NET|HOST)UNREACH)$/.test(code)
  if (!isUnreached || note === undefined) return error
  return new TransportFailure({ code, message: reasonOf(error), remedy: note, isPermanent: false })
}

/** For an error on the way to a proxy. Every failure of a proxy has a code that starts with `ERR_PROXY_`. */
export const proxyFailure = (error: Error, proxy: NamedProxy): TransportFailure => {
  const known = tlsFailure(error, describe(proxy))
  if (known !== undefined) return permanent("ERR_PROXY_TLS", known.message, known.remedy)
  return new TransportFailure({
    code: "ERR_PROXY_CONNECTION",
    message: `${describe(proxy)} gave no answer: ${reasonOf(error)}`,
    remedy: `Check ${proxy.name}, or list the host in NO_PROXY.`,
    isPermanent: false
  })
}

/** For a status with which a proxy turns a request for `target` away. */
export const proxyRefusal = (status: number, proxy: NamedProxy, target: string): TransportFailure => {
  if (status === 407) {
    const remedy = `Set ${proxy.name} to ${proxy.url.protocol}//USER:PASSWORD@${proxy.url.host}, with a login that it accepts by Basic authentication.`
    return permanent("ERR_PROXY_AUTH", `${describe(proxy)} refused the login (HTTP 407)`, remedy)
  }
  const mayPass = status >= 500 || status === 408 || status === 429
  return new TransportFailure({
    code: "ERR_PROXY_TUNNEL",
    message: `${describe(proxy)} ${mayPass ? "could not" : "would not"} connect to ${target} (HTTP ${status})`,
    remedy: `${mayPass ? "Try again later" : "Have the proxy allow that host"}, or list it in NO_PROXY.`,
    isPermanent: !mayPass
  })
}
