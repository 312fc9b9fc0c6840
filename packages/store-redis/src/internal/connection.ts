/**
 * One connection that never queues: while Redis is away every command fails at once, and reconnecting goes on behind.
 */
import { isIP } from "node:net"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { Redis } from "ioredis"

export interface Fault {
  readonly message: string
  readonly isTransient: boolean
}

export type Send = <A>(command: (redis: Redis) => Promise<A>) => Effect.Effect<A, Fault>

/** Another format would use other keys, so versions that share a server never misread each other. */
export const namespace = "tidegate:1:"

const longestSilence = 2000
const longestPause = 500

/** Causes and remedies that no waiting heals, by an error's code and words. */
const lastingFaults: ReadonlyArray<readonly [text: RegExp, message: string]> = [
  [/^(WRONGPASS|NOAUTH|ERR invalid password)/, "refused the user or the password. Check TIDEGATE_REDIS_URL."],
  [/^NOPERM.*'(eval|script)/i, "does not let this user run scripts. Add +@scripting to the user's ACL."],
  [
    /^(NOPERM|ERR The user executing).*\bkeys?\b/,
    "keeps this user from Tidegate's keys. Add ~tidegate:* to the user's ACL."
  ],
  [
    /^(NOPERM|ERR (The user executing|ACL failure))/,
    "denies this user a command. Add +@read +@write +@scripting +time +select +info to the user's ACL."
  ],
  [/^ERR unknown command.{1,3}eval/i, "has scripts turned off. Use a server that allows EVAL and EVALSHA."],
  [
    /^ERR (DB index|invalid DB index|SELECT is not)/,
    "has no database of that number. End TIDEGATE_REDIS_URL with /0, or another that it has."
  ],
  [/^(MOVED|CROSSSLOT) /, "is a node of a cluster. Set TIDEGATE_REDIS_URL to a single server."],
  [/^DENIED/, "is in protected mode. Give it a password, and put that in TIDEGATE_REDIS_URL."],
  [
    /^(WRONGTYPE|SyntaxError)/,
    `holds something else under a ${namespace}* key. Delete that key, or use another database.`
  ],
  [/^ERR_TLS_CERT_ALTNAME/, "has a certificate for another host name. Use that name in TIDEGATE_REDIS_URL."],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    "has a certificate that is out of date. Check this machine's clock, or have it replaced."
  ],
  [
    /^(\w*SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|CERT_(UNTRUSTED|SIGNATURE))/,
    "has a certificate that is not trusted. Set NODE_EXTRA_CA_CERTS to the PEM file of its authority."
  ],
  [/^ERR_SSL_\w*CERTIFICATE_REQUIRED/, "asks for a client certificate. Use a port that takes a password alone."],
  [
    /^ERR_SSL_(WRONG_VERSION|PACKET_LENGTH)/,
    "does not speak TLS. Start TIDEGATE_REDIS_URL with redis://, or check the port."
  ],
  [
    /^Protocol error/,
    "does not answer as Redis does. Check the port in TIDEGATE_REDIS_URL, and whether it needs rediss://."
  ]
]

const textOf = (cause: unknown): string => {
  if (!(cause instanceof Error)) return ""
  const code = cause instanceof SyntaxError ? cause.name : (cause as NodeJS.ErrnoException).code
  return code === undefined ? cause.message : `${code} ${cause.message}`
}

/** The server's own words are left out, since an error may quote its command and so the password. */
const explain = ({ host, protocol }: URL, cause: unknown): Fault => {
  const text = textOf(cause)
  const fault = (message: string, isTransient: boolean): Fault => ({
    message: `Redis at ${host} ${message}`,
    isTransient
  })
  const lasting = lastingFaults.find(([pattern]) => pattern.test(text))
  if (lasting !== undefined) return fault(lasting[1], false)
  if (/^(OOM|MISCONF|READONLY)/.test(text)) return fault("is full or read-only, and takes no writes.", true)
  const code = /\bE[A-Z_]{4,}\b|^[A-Z]{3,}\b/.exec(text)?.[0] ?? "no answer"
  // A port that expects the other kind of connection hangs up or says nothing, as a server in trouble does.
  const otherScheme = protocol === "redis:" ? "rediss:// if that port has TLS" : "redis:// if that port has no TLS"
  const hint = /^(ECONNRESET|EPIPE|ETIMEDOUT|no answer)$/.test(code) ? `: it needs ${otherScheme}` : ""
  return fault(`cannot be reached (${code}). Start it, or check TIDEGATE_REDIS_URL${hint}.`, true)
}

/** Hosted services tell their customers apart by the name in the handshake, which the driver leaves out. */
const tlsOf = ({ protocol, hostname }: URL) =>
  protocol === "rediss:" && isIP(hostname.replace(/^\[|\]$/g, "")) === 0 ? { tls: { servername: hostname } } : {}

export const connect = (url: URL): Effect.Effect<Send, never, Scope.Scope> =>
  Effect.gen(function* () {
    const redis = yield* Effect.acquireRelease(
      Effect.sync(
        () =>
          new Redis(url.href, {
            ...tlsOf(url),
            enableOfflineQueue: false,
            maxRetriesPerRequest: 0,
            autoResendUnfulfilledCommands: false,
            connectTimeout: longestSilence,
            commandTimeout: longestSilence,
            disconnectTimeout: 0,
            retryStrategy: (tries) => Math.min(tries * 50, longestPause),
            // After a failover the same address may lead to the new primary.
            reconnectOnError: (error) => error.message.startsWith("READONLY")
          })
      ),
      (opened) => Effect.sync(() => opened.disconnect())
    )
    let lastError: unknown
    // Where the database cannot be selected, the driver reports it and goes on in database 0.
    let selectError: unknown
    redis.on("error", (error: Error & { readonly command?: { readonly name: string } }) => {
      if (error.command?.name === "select") selectError = error
      else lastError = error
    })
    redis.on("connect", () => {
      selectError = undefined
    })
    redis.on("ready", () => {
      lastError = undefined
    })
    // Only the first attempt is waited for, whichever way it ends.
    yield* Effect.async<void>((resume) => {
      for (const event of ["ready", "error", "close"]) redis.once(event, () => resume(Effect.void))
    })

    return (command) =>
      Effect.suspend(() =>
        redis.status !== "ready" || selectError !== undefined
          ? Effect.fail(explain(url, selectError ?? lastError))
          : Effect.tryPromise({
              try: () => command(redis),
              catch: (cause) => {
                // Dropping a silent connection spares the next commands the same wait.
                const isSilent = cause instanceof Error && cause.message.includes("timed out")
                if (isSilent && redis.status === "ready") redis.disconnect(true)
                return explain(url, cause)
              }
            })
      )
  })

/** Any string as part of a key, keeping its prefixes. Plain UTF-8 would merge halves of surrogate pairs. */
export const toKey = (kind: string, key: string): string => `${namespace}${kind}:${JSON.stringify(key).slice(1, -1)}`
