/**
 * Counts paid credits by account and calendar month, warns near a plan's cap, and holds calls to a budget.
 */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as CreditStore from "./CreditStore.ts"
import { monthOf, startOfNextMonth } from "./internal/month.ts"

/** The call would take the month's spending past the budget, and was not made. */
export class BudgetSpent extends Data.TaggedError("BudgetSpent")<{
  readonly budget: number
  readonly resetAt: Date
}> {
  override get message(): string {
    return `The budget of ${this.budget} credits for this month is spent. Raise it, or wait for the next month.`
  }
}

/** What one call is expected to cost, and whose credits pay. */
export interface Charge {
  readonly account: string
  readonly credits: number
  /** The plan's credits a month. Passing 90% of it logs a warning. */
  readonly cap?: number | undefined
  /** The month's spending never passes this. */
  readonly budget?: number | undefined
}

/** What the credit counter does. */
export interface Service {
  /** Runs a call and counts its credits, if it calls `bill`. */
  readonly run: <A, E, R>(
    charge: Charge,
    call: (bill: () => void) => Effect.Effect<A, E, R>
  ) => Effect.Effect<A, E | BudgetSpent | CreditStore.CreditStoreError, R>
  /** The credits that an account has spent this month. */
  readonly spent: (account: string) => Effect.Effect<number, CreditStore.CreditStoreError>
}

/** The credit counter. */
export class Credits extends Context.Tag("@tidegate/rate-limiter/Credits")<Credits, Service>() {}

const warningShare = 0.9
const triesWhileStoreIsAway = 120

/** A counter over the `CreditStore` in the context, or over memory where there is none. */
export const make: Effect.Effect<Service> = Effect.gen(function* () {
  const provided = yield* Effect.serviceOption(CreditStore.CreditStore)
  const store = Option.isSome(provided) ? provided.value : yield* CreditStore.makeMemory
  const clock = yield* Effect.clock
  const warned = new Set<string>()
  // What the store could not take waits here for the account's next call; a paid answer is never failed over it.
  const unfiled = new Map<string, number>()

  const warnNearCap = ({ account, cap }: Charge, month: string, total: number | undefined): Effect.Effect<void> => {
    if (cap === undefined || total === undefined || total < cap * warningShare) return Effect.void
    if (warned.has(account + month)) return Effect.void
    warned.add(account + month)
    return Effect.logWarning(`${account} has spent ${total} of its ${cap} credits for ${month}.`)
  }

  const file = (charge: Charge, month: string, amount: number): Effect.Effect<void> => {
    const key = charge.account + month
    const backlog = unfiled.get(key)
    const credits = amount + (backlog ?? 0)
    unfiled.delete(key)
    return Effect.matchEffect(store.add({ account: charge.account, month, credits }), {
      onSuccess: (total) => warnNearCap(charge, month, total),
      onFailure: (error) => {
        const isKnown = backlog !== undefined || unfiled.has(key)
        unfiled.set(key, credits + (unfiled.get(key) ?? 0))
        return isKnown ? Effect.void : Effect.logWarning(`Spent credits are not being saved. ${error.message}`)
      }
    })
  }

  const reserve = (charge: Charge, budget: number, now: number) =>
    store
      .add({ account: charge.account, month: monthOf(now), credits: charge.credits }, budget)
      .pipe(
        Effect.flatMap((total) =>
          total === undefined
            ? Effect.fail(new BudgetSpent({ budget, resetAt: startOfNextMonth(now) }))
            : warnNearCap(charge, monthOf(now), total)
        )
      )

  return {
    run: (charge, call) =>
      Effect.uninterruptibleMask((restore) => {
        const now = clock.unsafeCurrentTimeMillis()
        const { budget, credits } = charge
        let isBilled = false
        const run = Effect.suspend(() =>
          call(() => {
            isBilled = true
          })
        )
        if (budget === undefined) {
          return Effect.onExit(restore(run), () => (isBilled ? file(charge, monthOf(now), credits) : Effect.void))
        }
        // Only the pauses can be interrupted, so a reservation is never left without its refund.
        const reserved = Effect.retry(reserve(charge, budget, now), {
          times: triesWhileStoreIsAway,
          while: (error) =>
            error._tag === "CreditStoreError" && error.isTransient && Effect.as(restore(Effect.sleep(500)), true)
        })
        return Effect.zipRight(
          reserved,
          Effect.onExit(restore(run), () => (isBilled ? Effect.void : file(charge, monthOf(now), -credits)))
        )
      }),
    spent: (account) =>
      Effect.map(store.list, (counts) => {
        const month = monthOf(clock.unsafeCurrentTimeMillis())
        return counts.find((usage) => usage.account === account && usage.month === month)?.credits ?? 0
      })
  }
})

/** {@link make} as a layer. Provide a `CreditStore` to it to keep the counts across runs. */
export const layer: Layer.Layer<Credits> = Layer.effect(Credits, make)
