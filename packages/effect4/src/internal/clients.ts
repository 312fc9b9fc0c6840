/**
 * A client for Effect 4 from one on Effect 3, and the other way round for the methods of a mock.
 */
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Adapter, Bridge } from "./bridge.ts"
import { isPlain } from "./children.ts"
import { fromTask, fromWalk, toTask, toWalk } from "./tasks.ts"
import { toEffect4, toPlain } from "./values.ts"

interface Crossing {
  readonly argument: (value: unknown) => unknown
  /** For what a method gives, and for a member that is no method. */
  readonly output: (value: unknown, method: string) => unknown
}

const mapMembers = (group: object, crossing: Crossing, prefix = ""): object =>
  Object.fromEntries(Object.entries(group).map(([name, member]) => [name, mapMember(member, crossing, prefix + name)]))

const mapMember = (member: unknown, crossing: Crossing, name: string): unknown => {
  if (isPlain(member)) return mapMembers(member, crossing, `${name}.`)
  if (typeof member !== "function" || "pipe" in member) return crossing.output(member, name)
  const method = (...args: ReadonlyArray<unknown>) => crossing.output(member(...args.map(crossing.argument)), name)
  return Object.assign(method, mapMembers(member, crossing, `${name}.`))
}

export const makeClient = ({ service, taskOf, walkOf }: Bridge): object =>
  mapMembers(service, {
    argument: toPlain,
    output: (value, method) => {
      const task = taskOf(value, method)
      if (task !== undefined) return fromTask(task)
      const walk = walkOf(value, method)
      return walk === undefined ? toEffect4(value) : fromWalk(walk)
    }
  })

export const adaptOverrides = (overrides: object, adapter: Adapter, context: Context.Context<never>): object =>
  mapMembers(overrides, {
    argument: (value) => value,
    output: (value) => {
      if (Effect.isEffect(value)) return adapter.effect(toTask(value as Effect.Effect<unknown, unknown>, context))
      return Stream.isStream(value) ? adapter.stream(toWalk(value as Stream.Stream<unknown, unknown>, context)) : value
    }
  })
