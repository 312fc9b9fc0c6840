import { assert, it } from "@effect/vitest"
import type { Api } from "@tidegate/http-client/Client"
import * as Provider from "@tidegate/http-client/Provider"
import * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Redacted from "effect/Redacted"
import * as TestClock from "effect/TestClock"
import { describeWithReference, recordings } from "./recordings.ts"
import { fastForward } from "./time.ts"

export const origin = Date.UTC(2026, 10, 3, 14, 25, 10)

export const marker = "marker-key-7f3a"

/** Makes tests that run a provider's real client against a fresh sandbox, in simulated time. */
export const sandboxed =
  <Routes, Own, Extras>(provider: Provider.Provider<Routes, Own, Extras>) =>
  (
    title: string,
    test: (
      client: Effect.Effect.Success<ReturnType<typeof Provider.make<Routes, Own, Extras>>>,
      sandbox: Sandbox.Service,
      logs: ReadonlyArray<string>
    ) => Generator<never, void, never> | Generator<unknown, void, never>,
    setup: { client?: Provider.Options & Own; sandbox?: Sandbox.Options } = {}
  ) =>
    it.scoped(title, () => {
      const logs: Array<string> = []
      return Effect.gen(function* () {
        yield* TestClock.setTime(origin)
        const client = yield* Provider.make(provider, { apiKey: Redacted.make(marker), ...setup.client } as never)
        const sandbox = yield* Sandbox.Sandbox
        yield* fastForward(Effect.gen(() => test(client, sandbox, logs) as Generator<never, void, never>))
      }).pipe(
        Effect.provide([
          Sandbox.layer({ origin, ...setup.sandbox }),
          Logger.replace(
            Logger.defaultLogger,
            Logger.make(({ message }) => logs.push(String(message)))
          )
        ])
      )
    })

/** Replays every recording. A success must come back whole, and an error as `errorTags` says for its status. */
export const describeRecordings = <Routes, Own, Extras>(
  provider: Provider.Provider<Routes, Own, Extras>,
  errorTags: Record<number, string> = {}
) =>
  describeWithReference("recordings", () => {
    sandboxed(provider)("each one decodes with nothing lost, or gives its error", function* (client, sandbox) {
      const { api } = client as { api: Api }
      const all = recordings(provider.name)
      assert.isNotEmpty(all)
      for (const { name, request, response } of all) {
        yield* sandbox.script({ kind: "reply", ...response })
        const call = api.get(request.url.slice(api.info.baseUrl.length), { ttl: 0, retry: { attempts: 1 } })
        if (response.status === 200) assert.deepEqual((yield* call).body, response.body, name)
        else {
          const { _tag, status, message } = yield* Effect.flip(call)
          assert.deepEqual([_tag, status], [errorTags[response.status], response.status], name)
          assert.notInclude(message, '{"', name)
        }
      }
    })
  })
