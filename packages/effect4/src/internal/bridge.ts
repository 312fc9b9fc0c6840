/**
 * The hook that a Promise client offers. Its other half is `internal/promises/bridge.ts` of `@tidegate/http-client`.
 */
import * as Predicate from "effect/Predicate"

/** With neither a failure nor a defect, the task was interrupted. */
export type Outcome =
  { readonly value: unknown } | { readonly failures: ReadonlyArray<unknown>; readonly defects: ReadonlyArray<unknown> }

/** Starts an effect. The function that it gives interrupts the effect, and resolves once that has cleaned up. */
export type Task = (callerContext: unknown, done: (outcome: Outcome) => void) => () => Promise<unknown>

/** Starts a stream. `next` gives an array of items, or undefined at the end. */
export type Walk = () => { readonly next: Task; readonly close: Task }

export interface Bridge {
  /** The client as Effect 3 has it. */
  readonly service: object
  readonly isMock: boolean
  readonly taskOf: (output: unknown, method: string) => Task | undefined
  readonly walkOf: (output: unknown, method: string) => Walk | undefined
}

/** Makes Effect 3's effects and streams. */
export interface Adapter {
  readonly effect: (task: Task) => unknown
  readonly stream: (walk: Walk) => unknown
}

export const bridgeOf = (client: unknown): Bridge | undefined =>
  Predicate.hasProperty(client, "close") && Predicate.isFunction(client.close)
    ? Reflect.get(client.close, Symbol.for("@tidegate/bridge/1"))
    : undefined

/** The options with which `makePromise` gives a mock. */
export const mockOptions = (overrides: (adapter: Adapter) => unknown, check: boolean | undefined): object => ({
  fetch: Object.assign(() => Promise.reject(new Error("A test layer sends no requests.")), {
    [Symbol.for("@tidegate/bridge/1/mock")]: { overrides, check }
  })
})

/** Whether `makePromise` rejected over a bug, and not over an option, a setting or a store. */
export const isDefect = (rejection: unknown): boolean =>
  Predicate.hasProperty(rejection, Symbol.for("@tidegate/bridge/1/defect"))
