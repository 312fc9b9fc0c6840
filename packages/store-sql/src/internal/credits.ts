import { CreditStoreError, type Service } from "@tidegate/rate-limiter/CreditStore"
import * as Effect from "effect/Effect"
import { as, type Database } from "./database.ts"

// A first count must fit the limit too; a later one is judged by its sum.
const add = `INSERT INTO tidegate_credits (account, month, credits)
  SELECT CAST($1 AS TEXT), CAST($2 AS TEXT), CAST($3 AS DOUBLE PRECISION)
  WHERE $3 <= CAST($4 AS DOUBLE PRECISION) OR EXISTS (SELECT 1 FROM tidegate_credits WHERE account = $1 AND month = $2)
  ON CONFLICT (account, month) DO UPDATE SET credits = tidegate_credits.credits + excluded.credits
  WHERE tidegate_credits.credits + excluded.credits <= $4 RETURNING credits`

const list = "SELECT account, month, credits FROM tidegate_credits ORDER BY account, month"

export const makeCredits = ({ read, write }: Database): Service => ({
  add: ({ account, month, credits }, limit = Number.POSITIVE_INFINITY) =>
    Effect.mapBoth(write<[number]>(add, [account, month, credits, Math.min(limit, Number.MAX_SAFE_INTEGER)]), {
      onSuccess: (rows) => rows[0]?.[0],
      onFailure: as(CreditStoreError)
    }),
  list: Effect.mapBoth(read<[string, string, number]>(list), {
    onSuccess: (rows) => rows.map(([account, month, credits]) => ({ account, month, credits })),
    onFailure: as(CreditStoreError)
  })
})
