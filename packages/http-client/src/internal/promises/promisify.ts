import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberId from "effect/FiberId"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isGroup } from "../declaring/groups.ts"
import { handOver } from "../handOver.ts"
import { openChunks } from "./chunks.ts"

type Signals = ReadonlyArray<AbortSignal>

export interface Runner {
  readonly runtime: Runtime.Runtime<never>
  /** Throws once the client is closed. */
  readonly checkOpen: (method: string) => void
}

const throwIfAborted = (signals: Signals): void => {
  for (const signal of signals) if (signal.aborted) throw signal.reason
}

/** Effect's own runners reject with a wrapper, take one signal, and leave their listener on it. */
const run = async <A>(
  runner: Runner,
  method: string,
  signals: Signals,
  effect: Effect.Effect<A, unknown>
): Promise<A> => {
  throwIfAborted(signals)
  runner.checkOpen(method)
  const { put, take } = handOver<A>()
  const fiber = Runtime.runFork(runner.runtime, Effect.map(effect, put))
  const abort = (): void => fiber.unsafeInterruptAsFork(FiberId.none)
  for (const signal of signals) signal.addEventListener("abort", abort)
  if (signals.some(({ aborted }) => aborted)) abort()
  const exit = await new Promise<Exit.Exit<void, unknown>>((resolve) => fiber.addObserver(resolve))
  for (const signal of signals) signal.removeEventListener("abort", abort)
  if (Exit.isSuccess(exit)) return take()
  throwIfAborted(signals)
  runner.checkOpen(method)
  throw Cause.originalError(Cause.squash(exit.cause))
}

async function* iterate(runner: Runner, method: string, signals: Signals, stream: Stream.Stream<unknown, unknown>) {
  const step = <A>(effect: Effect.Effect<A, unknown>): Promise<A> => run(runner, method, signals, effect)
  const scope = await step(Scope.make())
  try {
    const next = await step(openChunks(stream, scope))
    for (let chunk = await step(next); chunk !== undefined; chunk = await step(next)) {
      for (const item of chunk) {
        throwIfAborted(signals)
        yield item
      }
    }
  } finally {
    await Runtime.runPromise(runner.runtime, Scope.close(scope, Exit.void))
  }
}

const isSignal = (value: unknown): value is AbortSignal =>
  Predicate.hasProperty(value, "aborted") && Predicate.hasProperty(value, "addEventListener")

/** Hand-written methods differ in their arguments, so the signal is looked for in the last one, whichever that is. */
const takeSignal = (args: ReadonlyArray<unknown>): readonly [ReadonlyArray<unknown>, AbortSignal?] => {
  const last = args.at(-1)
  if (!isGroup(last) || !isSignal(last.signal)) return [args]
  const { signal, ...rest } = last
  return [args.with(-1, rest), signal]
}

const withoutOption = (value: unknown): unknown => (Option.isOption(value) ? Option.getOrUndefined(value) : value)

/** A copy of a client whose effects are run, and whose streams are iterated. `shared` end all of its calls. */
export const promisify = (client: object, runner: Runner, shared: Signals): object => {
  const convertMethod = (method: (...args: ReadonlyArray<unknown>) => unknown, name: string) => {
    const call = (...given: ReadonlyArray<unknown>): unknown => {
      const [args, signal] = takeSignal(given)
      const signals = signal === undefined ? shared : [...shared, signal]
      const output = method(...args)
      if (Effect.isEffect(output)) return run(runner, name, signals, output as Effect.Effect<unknown, unknown>)
      if (!Predicate.hasProperty(output, Stream.StreamTypeId)) return output
      return { [Symbol.asyncIterator]: () => iterate(runner, name, signals, output as Stream.Stream<unknown, unknown>) }
    }
    // Only the types know which methods give an Option.
    const orUndefined = async (...args: ReadonlyArray<unknown>) => withoutOption(await call(...args))
    return Object.defineProperty(call, "orUndefined", { value: orUndefined, writable: true })
  }

  const convert = (member: unknown, name: string): unknown => {
    if (Effect.isEffect(member)) return convertMethod(() => member, name)
    if (typeof member !== "function") return isGroup(member) ? convertAll(member, `${name}.`) : member
    return Object.assign(convertMethod(member as never, name), convertAll(member, `${name}.`))
  }

  const convertAll = (group: object, prefix: string): object =>
    Object.fromEntries(
      Object.entries(group).map(([name, member]) => [
        name,
        name === "info" && isGroup(member) && "baseUrl" in member ? member : convert(member, prefix + name)
      ])
    )

  return convertAll(client, "")
}
