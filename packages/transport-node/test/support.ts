import { execFile } from "node:child_process"
import { promisify } from "node:util"
import * as HttpClient from "@effect/platform/HttpClient"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import { listen, startProxy } from "../../../test-support/network.ts"

const scoped =
  (start) =>
  (...args) =>
    Effect.acquireRelease(
      Effect.promise(() => start(...args)),
      ({ close }) => Effect.promise(close)
    )

export const serve = scoped(listen)
export const serveProxy = scoped(startProxy)

export const textAt = (client, url, options?) => Effect.flatMap(client.get(url, options), (response) => response.text)

export const causeOf = (effect) => Effect.map(Effect.flip(effect), (error) => error.cause)

export const withSettings = (settings) => (use) =>
  Effect.flatMap(HttpClient.HttpClient, use).pipe(
    Effect.provide(NodeTransport.layer),
    Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings))))
  )

export const until = (condition) => Effect.repeat(Effect.sleep("5 millis"), { until: () => Boolean(condition()) })

/** Runs `body` as a process of its own, in which `textAt(url)` uses a client whose scope never closes. Gives stdout. */
export const runProgram = (options, body) => {
  const script = `
    import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
    import * as Effect from "effect/Effect"
    import * as Scope from "effect/Scope"
    const making = NodeTransport.make(${JSON.stringify(options)})
    const client = await Effect.runPromise(Scope.extend(making, Effect.runSync(Scope.make())))
    const textAt = (url) => Effect.runPromise(Effect.flatMap(client.get(url), (response) => response.text))
    ${body}`
  const args = ["--conditions=@tidegate/source", "--import=tsx", "--input-type=module", "-e", script]
  return Effect.promise(async () => (await promisify(execFile)(process.execPath, args)).stdout)
}
