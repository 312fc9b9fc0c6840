/**
 * What `@tidegate/effect4` needs of a Promise client: calls that have not started, failures apart from defects, and a
 * mock. The two packages share no code, and users install them apart, so change these shapes only under new keys.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { TestOptions } from "../../Client.ts"
import { openChunks } from "./chunks.ts"
import type { Runner } from "./promisify.ts"

/** With neither a failure nor a defect, the task was interrupted. */
type Outcome =
  { readonly value: unknown } | { readonly failures: ReadonlyArray<unknown>; readonly defects: ReadonlyArray<unknown> }

/** Starts an effect. The function that it gives interrupts the effect, and resolves once that has cleaned up. */
type Task = (callerContext: unknown, done: (outcome: Outcome) => void) => () => Promise<unknown>

/** Starts a stream. `next` gives an array of items, or undefined at the end. */
type Walk = () => { readonly next: Task; readonly close: Task }

interface Adapter {
  readonly effect: (task: Task) => unknown
  readonly stream: (walk: Walk) => unknown
}

interface MockRequest extends TestOptions {
  readonly overrides: (adapter: Adapter) => object
}

/** The Effect 4 context of whoever made the call, in which a mock's own effects run. */
const CallerContext = Context.GenericTag<unknown>("@tidegate/http-client/CallerContext")

const outcomeOf = (exit: Exit.Exit<unknown, unknown>): Outcome =>
  Exit.isSuccess(exit)
    ? { value: exit.value }
    : {
        failures: Array.from(Cause.failures(exit.cause), Cause.originalError),
        defects: Array.from(Cause.defects(exit.cause), Cause.originalError)
      }

const exitOf = (outcome: Outcome): Exit.Exit<unknown, unknown> => {
  if ("value" in outcome) return Exit.succeed(outcome.value)
  const causes: Array<Cause.Cause<unknown>> = [...outcome.failures.map(Cause.fail), ...outcome.defects.map(Cause.die)]
  return causes.length === 0 ? Exit.interrupt(FiberId.none) : Exit.failCause(causes.reduce(Cause.sequential))
}

const toTask =
  (runtime: Runner["runtime"], effect: Effect.Effect<unknown, unknown>): Task =>
  (callerContext, done) => {
    const fiber = Runtime.runFork(runtime, Effect.provideService(effect, CallerContext, callerContext))
    fiber.addObserver((exit) => done(outcomeOf(exit)))
    return () => Effect.runPromise(Fiber.interrupt(fiber))
  }

const fromTask = (task: Task): Effect.Effect<unknown, unknown> =>
  Effect.flatMap(Effect.serviceOption(CallerContext), (callerContext) =>
    Effect.async((resume) => {
      const interrupt = task(Option.getOrUndefined(callerContext), (outcome) => resume(exitOf(outcome)))
      return Effect.asVoid(Effect.promise(interrupt))
    })
  )

const fromWalk = (walk: Walk): Stream.Stream<unknown, unknown> =>
  Stream.acquireRelease(Effect.sync(walk), ({ close }) => Effect.orDie(fromTask(close))).pipe(
    Stream.flatMap(({ next }) => Stream.repeatEffect(fromTask(next))),
    Stream.takeWhile((items) => items !== undefined),
    Stream.mapConcat((items) => items as ReadonlyArray<unknown>)
  )

const makeBridge = (service: object, { runtime, checkOpen }: Runner, isMock: boolean) => {
  const whileOpen = (method: string, effect: () => Effect.Effect<unknown, unknown>): Task =>
    toTask(
      runtime,
      Effect.flatMap(
        Effect.sync(() => checkOpen(method)),
        effect
      )
    )
  const taskOf = (output: unknown, method: string): Task | undefined =>
    Effect.isEffect(output) ? whileOpen(method, () => output as Effect.Effect<unknown, unknown>) : undefined
  const walkOf = (output: unknown, method: string): Walk | undefined => {
    if (!Predicate.hasProperty(output, Stream.StreamTypeId)) return undefined
    return () => {
      const scope = Effect.runSync(Scope.make())
      const opened = Effect.runSync(Effect.cached(openChunks(output as Stream.Stream<unknown, unknown>, scope)))
      return {
        next: whileOpen(method, () => Effect.map(Effect.flatten(opened), (chunk) => chunk && Array.from(chunk))),
        close: toTask(runtime, Scope.close(scope, Exit.void))
      }
    }
  }
  return { service, isMock, taskOf, walkOf }
}

/** The bridge hangs on `close`, so that the client has no further key and a spread copy of it keeps the bridge. */
export const withBridge = <Close extends object>(
  close: Close,
  service: object,
  runner: Runner,
  isMock: boolean
): Close =>
  Object.defineProperty(close, Symbol.for("@tidegate/bridge/1"), { value: makeBridge(service, runner, isMock) })

/** A mock is asked for on the option `fetch`, since every `makePromise` passes that on as it is. */
export const requestedMock = (fetch: unknown): (TestOptions & { readonly overrides: object }) | undefined => {
  const key = Symbol.for("@tidegate/bridge/1/mock")
  if (!Predicate.hasProperty(fetch, key)) return undefined
  const { check, overrides } = fetch[key] as MockRequest
  return { check, overrides: overrides({ effect: fromTask, stream: fromWalk }) }
}

/** A rejection does not say by itself whether it was a failure or a defect. */
export const markDefect = (error: Error): void => {
  Reflect.defineProperty(error, Symbol.for("@tidegate/bridge/1/defect"), { value: true })
}
