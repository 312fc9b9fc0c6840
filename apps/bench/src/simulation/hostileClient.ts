/**
 * `hostileClient.ts TRANSPORT URL NAME...` asks the hostile server for each answer with a client's default limits, and
 * prints a line of JSON on how the call ended. It is a program so that its heap can be capped.
 */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as NodeHttpClient from "@effect/platform-node/NodeHttpClient"
import * as Ticksupply from "@tidegate/ticksupply/Ticksupply"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"

const transports = { fetch: FetchHttpClient.layer, undici: NodeHttpClient.layerUndici, node: NodeHttpClient.layer }

type Transport = keyof typeof transports

const [transport, url, ...names] = process.argv.slice(2)

// Ticksupply's answers take the longest way: they are parsed with big integers, and its errors quote their details.
const ask = Effect.fnUntraced(function* (name: string) {
  const options = { baseUrl: `${url}/${name}`, apiKey: Redacted.make("made-up"), retry: { attempts: 1 } }
  // No refusal may be the work of the timeout, however busy the machine is.
  const client = yield* Ticksupply.make({ ...options, timeout: "5 minutes" })
  const ending = yield* Effect.match(client.exchanges.list(), {
    onSuccess: () => ({ tag: "ok", message: "" }),
    onFailure: ({ _tag, message }) => ({ tag: _tag, message })
  })
  const peakMegabytes = Math.round(process.resourceUsage().maxRSS / 1024)
  console.log(JSON.stringify({ name, ...ending, peakMegabytes }))
}, Effect.scoped)

await Effect.runPromise(Effect.provide(Effect.forEach(names, ask), transports[transport as Transport]))
