/**
 * The proxies, as the providers' calls found them, and the file of extra certificates.
 */
import { X509Certificate } from "node:crypto"
import { readFileSync } from "node:fs"
import * as Setting from "@tidegate/http-client/unstable/Setting"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import { systemReason } from "../shared/errors.ts"
import { quoted } from "../shared/terminal/text.ts"
import { type Check, failed, inForce, type Outcome, ok, untried } from "./check.ts"
import type { ProviderCheck } from "./providers.ts"

/** Node reads this setting itself, exactly as it is typed. */
const checkCertificates = (path: string): Outcome => {
  try {
    const text = readFileSync(path, "utf8")
    return text.includes("-----BEGIN") && new X509Certificate(text)
      ? ok
      : failed(`${path} is not a PEM file. Convert it.`)
  } catch (error) {
    const remedy = "Set it to the path of a PEM file, with no quotes or comment."
    return failed(`NODE_EXTRA_CA_CERTS is ${quoted(path)}, which cannot be used: ${systemReason(error)}. ${remedy}`)
  }
}

export const checkNetwork = (
  providers: ReadonlyArray<ProviderCheck>
): Effect.Effect<ReadonlyArray<Check>, ConfigError> =>
  Effect.gen(function* () {
    const proxyFor = yield* NodeTransport.proxyFor
    const noProxy = (yield* Setting.text("no_proxy")) ?? (yield* Setting.text("NO_PROXY"))
    const proxies = ["https", "http"].flatMap((scheme) => proxyFor(new URL(`${scheme}://any.invalid`)) ?? [])
    const checks = proxies.map(({ setting, origin = "set", problem }): Check => {
      const seen = providers.flatMap(({ proxy }) => (proxy?.setting === setting ? [proxy.outcome] : []))
      const outcome =
        problem === undefined
          ? (seen.find(({ status }) => status === "failed") ?? seen[0] ?? untried("No call was answered through it."))
          : failed(problem)
      return { kind: "network", name: "proxy", ...outcome, settings: inForce({ [setting]: origin, NO_PROXY: noProxy }) }
    })
    if (checks.length === 0) {
      const settings = inForce({ NO_PROXY: noProxy })
      checks.push({ kind: "network", name: "proxy", ...untried("None is used: connections are direct."), settings })
    }
    const path = process.env.NODE_EXTRA_CA_CERTS
    if (path) {
      const settings = { NODE_EXTRA_CA_CERTS: path }
      checks.push({ kind: "network", name: "certificates", ...checkCertificates(path), settings })
    }
    return checks
  })
