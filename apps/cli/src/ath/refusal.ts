/**
 * Errors that only the user can mend, such as a bad key or currency. They are one error, not one for each row.
 */
import type { ApiError } from "@tidegate/http-client/ApiError"
import { needsUser } from "@tidegate/tokens/unstable/Calls"
import type { CliError } from "../shared/errors.ts"
import { currencyError } from "../shared/input/currency.ts"
import type { Results } from "./lookup.ts"

export const refusalIn = ({ errors }: Results): ApiError | undefined => [...errors.values()].find(needsUser)

/** The error that stands in place of the result. There is none where other sources have answered some tokens. */
export const fatalErrorIn = (results: Results, currency: string): ApiError | CliError | undefined => {
  const hasAnswers = results.rows.some(({ status }) => status !== "error" && status !== "not_found")
  const ofCurrency = [...new Set(results.errors.values())].map((error) => currencyError(error, currency)).find(Boolean)
  return ofCurrency ?? (hasAnswers ? undefined : refusalIn(results))
}
