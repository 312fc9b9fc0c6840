/**
 * Reads the error of a transport. Its outer layers hold the request, and with it the key, so only causes are quoted.
 */
type Cause = Readonly<Record<string, unknown>>

const mostCauses = 8

/** Outermost first. */
const causesOf = (error: unknown, depth = 0): ReadonlyArray<unknown> => {
  const { cause, errors } = (error ?? {}) as Cause
  const inner = cause ?? (Array.isArray(errors) ? errors[0] : undefined)
  return inner === undefined || depth >= mostCauses ? [error] : [error, ...causesOf(inner, depth + 1)]
}

const describe = (cause: unknown): string => {
  const { code, message } = (cause ?? {}) as Cause
  return String(message || code || cause)
}

export const rootCause = (error: unknown): string => describe(causesOf(error).at(-1))

export interface TransportFailure {
  /** No retry heals it. */
  readonly isPermanent: boolean
  readonly message: string
  readonly code: string | undefined
  /** Undefined where only the caller can say, as for a wrong address. */
  readonly remedy: string | undefined
}

const untrustedCertificate = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER_CERT|VERIFY_LEAF)|^CERT_UNTRUSTED$|^INVALID_CA$/

const nodeCodes: ReadonlyArray<readonly [code: RegExp, meaning: string, remedy?: string]> = [
  [
    untrustedCertificate,
    "the server's certificate is not trusted",
    "If your network has its own certificate authority, set NODE_EXTRA_CA_CERTS to its PEM file before Node starts."
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/,
    "the server's certificate is not valid today",
    "Check this machine's clock. If it is right, the server or the proxy needs a new certificate."
  ],
  [
    /^(CERT_(REVOKED|REJECTED|SIGNATURE_FAILURE|CHAIN_TOO_LONG)|INVALID_PURPOSE|PATH_LENGTH_EXCEEDED)$/,
    "the server's certificate is not valid",
    "The server or the proxy needs a new certificate."
  ],
  [/^(ERR_TLS_CERT_ALTNAME_INVALID|HOSTNAME_MISMATCH)$/, "the server's certificate is for another host"],
  [/^ERR_SSL_(WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG)$/, "the address is https, but the server speaks no TLS"]
]

const textOrUndefined = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined)

/** A transport may mark a cause with `isPermanent` and a `remedy`. Node's own codes for TLS are known under any. */
export const readTransportError = (error: unknown): TransportFailure => {
  const causes = causesOf(error).map((cause) => (cause ?? {}) as Cause)
  const marked = causes.find(({ isPermanent }) => typeof isPermanent === "boolean")
  const read = {
    isPermanent: marked?.isPermanent === true,
    message: marked === undefined ? rootCause(error) : describe(marked),
    code: textOrUndefined(marked?.code),
    remedy: textOrUndefined(marked?.remedy)
  }
  if (read.isPermanent) return read
  const known = causes.flatMap(({ code }) =>
    nodeCodes.flatMap(([pattern, message, remedy]) =>
      typeof code === "string" && pattern.test(code) ? [{ isPermanent: true, message, code, remedy }] : []
    )
  )
  return known[0] ?? read
}
