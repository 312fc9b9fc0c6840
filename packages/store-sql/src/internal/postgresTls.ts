/**
 * `sslmode` and its files as `psql` reads them. The driver would take every mode for `verify-full`.
 */
import { existsSync, readFileSync } from "node:fs"
import { homedir } from "node:os"
import { join } from "node:path"
import { type ConnectionOptions, createSecureContext } from "node:tls"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { DatabaseError } from "./database.ts"
import { setting } from "./setting.ts"

/** False is a connection without TLS. */
export type Tls = ConnectionOptions | false

export interface TlsPlan {
  /** Without the parameters that are read here. */
  readonly url: Redacted.Redacted
  readonly first: Tls
  /** What to try where the server will not have the first. */
  readonly fallback?: Tls
}

const modes = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]
const ownParameters = /^(ssl(mode|rootcert|cert|key|crl|password)?|uselibpqcompat)(=|$)/
const modeOfSsl: Readonly<Record<string, string>> = {
  true: "require",
  1: "require",
  "no-verify": "no-verify",
  false: "disable",
  0: "disable"
}

const environment = Config.all({
  sslmode: setting("PGSSLMODE"),
  sslrootcert: setting("PGSSLROOTCERT"),
  sslcert: setting("PGSSLCERT"),
  sslkey: setting("PGSSLKEY"),
  sslcrl: setting("PGSSLCRL")
})

type Environment = Config.Config.Success<typeof environment>

const readFile = (parameter: string, chosen: string | undefined, usualName: string): Buffer | undefined => {
  const path = chosen?.replace(/^~(?=[/\\])/, () => homedir()) ?? join(homedir(), ".postgresql", usualName)
  if (chosen === undefined && !existsSync(path)) return undefined
  try {
    return readFileSync(path)
  } catch (error) {
    throw new Error(`its ${parameter} file ${path} cannot be read (${(error as NodeJS.ErrnoException).code})`)
  }
}

const plan = (text: string, defaults: Environment): TlsPlan => {
  const [, address = text, query = ""] = /^(.*?)\?(.*)$/s.exec(text) ?? []
  const parameters = new URLSearchParams(query)
  const kept = query.split("&").filter((pair) => pair !== "" && !ownParameters.test(pair))
  const url = Redacted.make(kept.length === 0 ? address : `${address}?${kept.join("&")}`)
  const valueOf = (name: keyof Environment) => parameters.getAll(name).at(-1) || defaults[name]

  const usesSystemRoots = valueOf("sslrootcert") === "system"
  const asksForTls = ["sslrootcert", "sslcert", "sslnegotiation"].some((name) => parameters.has(name))
  const mode =
    (parameters.has("sslmode") ? undefined : modeOfSsl[parameters.get("ssl") ?? ""]) ??
    valueOf("sslmode") ??
    (usesSystemRoots ? "verify-full" : asksForTls ? "require" : "prefer")
  if (![...modes, "no-verify"].includes(mode)) throw new Error(`its sslmode must be one of ${modes.join(", ")}`)
  const isUnixSocket = parameters.get("host")?.startsWith("/") || /^\w+:\/\/([^/]*@)?%2f/i.test(address)
  if (mode === "disable" || isUnixSocket) return { url, first: false }

  const ca = usesSystemRoots ? undefined : readFile("sslrootcert", valueOf("sslrootcert"), "root.crt")
  const cert = readFile("sslcert", valueOf("sslcert"), "postgresql.crt")
  const secureContext = createSecureContext({
    ca,
    cert,
    key: cert && readFile("sslkey", valueOf("sslkey"), "postgresql.key"),
    crl: ca && readFile("sslcrl", valueOf("sslcrl"), "root.crl"),
    passphrase: parameters.get("sslpassword") ?? undefined
  })
  const tls: ConnectionOptions = {
    secureContext,
    rejectUnauthorized: mode.startsWith("verify") || usesSystemRoots || (ca !== undefined && mode !== "no-verify"),
    // Anyone can get a certificate from a public authority, so only a private one makes the name dispensable.
    ...(ca !== undefined && mode !== "verify-full" && { checkServerIdentity: () => undefined })
  }
  if (mode === "allow") return { url, first: false, fallback: tls }
  return mode === "prefer" ? { url, first: tls, fallback: false } : { url, first: tls }
}

export const tlsPlanOf = (url: Redacted.Redacted): Effect.Effect<TlsPlan, DatabaseError> =>
  Effect.tryMap(Effect.orDie(environment), {
    try: (defaults) => plan(Redacted.value(url), defaults),
    catch: (error) => {
      const { message, reason } = error as Error & { readonly reason?: string }
      const problem = reason === undefined ? message : `its sslcert, sslkey or sslcrl file is not usable (${reason})`
      return new DatabaseError({ message: `Correct TIDEGATE_DATABASE_URL: ${problem}.`, isTransient: false })
    }
  })
