/**
 * `tidegate ath`: looks the tokens up once or again and again, prices the look-up, or clears stored highs.
 */
import * as Ath from "@tidegate/ath/Ath"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import type { Handler } from "../shared/declaration/command.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import { stdout, withOutput } from "../shared/output/output.ts"
import * as Session from "../shared/session/session.ts"
import { count, plural } from "../shared/terminal/text.ts"
import type { flags } from "./flags.ts"
import { pass } from "./pass.ts"
import { type Request, requestOf } from "./request.ts"
import { announcementOf } from "./summary.ts"
import { watch } from "./watch.ts"

const lookUp = (request: Request) =>
  Effect.gen(function* () {
    const runSync = Runtime.runSync(yield* Effect.runtime<never>())
    const announce = (text: string) => runSync(Effect.logInfo(text))
    if (request.interval !== undefined) return yield* watch(request, request.interval, announce)
    const options = { onNewHigh: (event: Ath.NewHigh) => announce(announcementOf(event)) }
    return yield* withOutput(request.out, (output) => pass(request, options, { output, isFirst: true }))
  })

const price = ({ tokens, top, currency }: Request) =>
  Effect.gen(function* () {
    const estimate = yield* (yield* Ath.Ath).estimate({ tokens, top: top || undefined }, { currency })
    const { providers, time, cached } = estimate
    yield* printPlan({
      providers,
      millis: { least: Duration.toMillis(time.least), most: Duration.toMillis(time.most) },
      notes: [`Tokens: ${count(estimate.tokens)} distinct, ${count(cached)} of them in the cache`]
    })
  })

const forget = ({ tokens }: Request, isAll: boolean) =>
  Effect.gen(function* () {
    const ath = yield* Ath.Ath
    const cleared = yield* isAll ? ath.forgetAll : ath.forget(tokens)
    yield* stdout.write(`Cleared ${plural(cleared, "stored high")}.\n`)
  })

export const run: Handler<typeof flags> = (input) =>
  Effect.gen(function* () {
    const request = yield* requestOf(input)
    const services = Layer.provideMerge(Ath.layerConfig(), Session.layer(input))
    if (input.forget || input.forgetAll) return yield* Effect.provide(forget(request, input.forgetAll), services)
    if (input.dryRun) return yield* Effect.provide(price(request), services)
    return yield* Effect.provide(lookUp(request), services)
  })
