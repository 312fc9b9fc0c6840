import type * as Provider from "@tidegate/http-client/Provider"
import type * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"

const text = Schema.optional(Schema.NullOr(Schema.String))

// Errors of a route have `type`; those about the key or the rate have `code`.
const isErrorBody = Schema.is(Schema.Struct({ type: text, code: text, message: text }))

export const isFailure: (body: unknown) => boolean = Schema.is(Schema.Struct({ status: Schema.Literal("fail") }))

const invalid = (remedy: string): Provider.Failure => ({ tag: "InvalidRequest", remedy })

const byCode = new Map<string | undefined, Provider.Failure>([
  ["INVALID_CURSOR", invalid("Start again without a cursor.")],
  ["CURSOR_MISMATCH", invalid("Send the orderBy, orderDirection or interval of the call that gave the cursor.")],
  ["PAGINATION_CONFLICT", invalid("Leave one of the two out.")],
  [
    "VALIDATION_ERROR",
    invalid("Check the parameters, and that COINRANKING_PLAN names your plan, as it sets the page size.")
  ],
  ["REFERENCE_UNAVAILABLE", invalid("Use another referenceCurrencyUuid.")],
  ["RATE_LIMIT_EXCEEDED", { tag: "RateLimited" }],
  ["UNAUTHORIZED", { tag: "Unauthorized", remedy: "Check COINRANKING_API_KEY, and that its plan has this route." }]
])

export const refuseConflict = ({ cursor, offset }: Route.WireParams): Provider.Failure | undefined => {
  if (cursor === undefined || offset === undefined) return undefined
  const code = "PAGINATION_CONFLICT"
  return { ...byCode.get(code), code, message: "cursor and offset cannot be used together" }
}

export const readFailure = ({ route, status, headers, body }: Provider.Answer): Provider.Failure => {
  const said = isErrorBody(body) ? body : {}
  const code = said.type ?? said.code ?? undefined
  if (status === 429 && headers["x-ratelimit-remaining-month"] === "0") {
    return { tag: "QuotaSpent", code, message: "the month's calls are spent" }
  }
  const known = code?.endsWith("_NOT_FOUND") ? ({ tag: "NotFound" } as const) : byCode.get(code)
  // The code is the same for a bad key and for a route outside the plan, and the status is not documented.
  const mayBePlan = code === "UNAUTHORIZED" && route?.tags?.includes("professional")
  return { ...known, code, message: said.message ?? undefined, affectsEveryCall: mayBePlan ? false : undefined }
}
