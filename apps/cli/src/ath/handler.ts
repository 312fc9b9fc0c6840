/**
 * `tidegate ath`: looks the tokens up once or again and again, prices the look-up, or clears stored highs.
 */
import * as Ath from "@tidegate/ath/Ath"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import type { Handler } from "../shared/declaration/command.ts"
import { printPlan } from "../shared/jobs/dryRun.ts"
import { type Draft, stdout, withOutput } from "../shared/output/output.ts"
import * as Activity from "../shared/session/activity.ts"
import * as Session from "../shared/session/session.ts"
import { count, duration, plural } from "../shared/terminal/text.ts"
import { credit, owesCredit, type Report } from "./figures.ts"
import type { flags } from "./flags.ts"
import { type Findings, makeLookup } from "./lookup.ts"
import { renderPage } from "./page/page.ts"
import { renderCsv, renderJson } from "./records.ts"
import { type Request, requestOf } from "./request.ts"
import { announcementOf, summaryOf } from "./summary.ts"
import { renderTable } from "./table.ts"
import { terminalOf } from "./terminal.ts"
import { arrange } from "./view.ts"

const clearScreen = "\x1b[H\x1b[2J"
const announcementsKept = 5

const render = ({ format, out }: Request, report: Report, output: Draft, isFirst: boolean): string => {
  const isAppended = !isFirst && out === undefined
  switch (format) {
    case "json":
      return renderJson(report)
    case "csv":
      return renderCsv(report, !isAppended)
    case "html":
      return renderPage(report)
    case "table": {
      const terminal = terminalOf(process.env, output.isTerminal ? process.stdout.columns || 80 : undefined)
      return (isAppended && !output.isTerminal ? "\n" : "") + renderTable(report, terminal)
    }
  }
}

const redraws = ({ interval, format, out }: Request): boolean =>
  interval !== undefined && format === "table" && out === undefined && stdout.isTerminal && process.env.TERM !== "dumb"

const show = (request: Request, findings: Findings, output: Draft, isFirst: boolean) =>
  Effect.gen(function* () {
    const { currency, isSimulated, format, view } = request
    const rows = arrange(findings.rows, view)
    const report = { rows, currency, isSimulated, at: yield* Clock.currentTimeMillis }
    yield* output.write((redraws(request) ? clearScreen : "") + render(request, report, output, isFirst))
    yield* output.commit
    yield* Effect.logInfo(summaryOf(findings, rows.length, yield* Activity.totals))
    const hasNoRoomForCredit = format === "json" || format === "csv"
    if (isFirst && hasNoRoomForCredit && !isSimulated && owesCredit(rows)) {
      yield* Effect.logInfo(`${credit.text}: ${credit.url}`)
    }
  })

/** Once a whole result has been shown, Ctrl-C does not replace it with a part of the next. */
const pass = (request: Request, options: Ath.LookupOptions, isFirst: boolean) =>
  withOutput(request.out, (output) =>
    Effect.gen(function* () {
      const lookup = makeLookup(request, options)
      const showFindings = Effect.suspend(() => show(request, lookup.findings(), output, isFirst))
      yield* Effect.onInterrupt(lookup.run, () => (isFirst ? Effect.ignore(showFindings) : Effect.void))
      yield* Effect.uninterruptible(showFindings)
      return lookup.findings().rows.some(({ status }) => status === "error") ? "partial" : "done"
    })
  )

const watch = (request: Request, interval: number, announce: (text: string) => void) =>
  Effect.gen(function* () {
    const announced: Array<string> = []
    const clock = yield* Effect.clock
    const timeOfDay = () => new Date(clock.unsafeCurrentTimeMillis()).toTimeString().slice(0, 8)
    const onNewHigh = (event: Ath.NewHigh) => {
      const text = `${timeOfDay()} ${announcementOf(event)}`
      if (announced.push(text) > announcementsKept) announced.shift()
      announce(text)
    }
    const wait = Effect.gen(function* () {
      if (redraws(request)) for (const text of announced) announce(text)
      yield* Effect.logInfo(`${timeOfDay()} Next refresh in ${duration(interval)}. Ctrl-C stops.`)
      yield* Effect.sleep(interval)
    })
    yield* pass(request, { onNewHigh }, true)
    const refresh = Effect.catchIf(
      pass(request, { onNewHigh, maxPriceAge: 0 }, false),
      (error) => error._tag !== "CliError" && error._tag !== "OutputClosed",
      (error) => Effect.logWarning(`This refresh failed: ${error.message}`)
    )
    return yield* Effect.forever(Effect.zipRight(wait, refresh))
  })

const lookUp = (request: Request) =>
  Effect.gen(function* () {
    const runSync = Runtime.runSync(yield* Effect.runtime<never>())
    const announce = (text: string) => runSync(Effect.logInfo(text))
    if (request.interval !== undefined) return yield* watch(request, request.interval, announce)
    return yield* pass(request, { onNewHigh: (event) => announce(announcementOf(event)) }, true)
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
