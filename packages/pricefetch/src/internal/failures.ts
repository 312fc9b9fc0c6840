import type * as Provider from "@tidegate/http-client/Provider"
import * as Schema from "effect/Schema"

const isErrorBody = Schema.is(
  Schema.Struct({
    success: Schema.optional(Schema.Boolean),
    error: Schema.Struct({ code: Schema.String, message: Schema.optional(Schema.NullOr(Schema.String)) }),
    request_id: Schema.optional(Schema.NullOr(Schema.String))
  })
)

export const isFailure: (body: unknown) => boolean = Schema.is(Schema.Struct({ success: Schema.Literal(false) }))

const byCode = new Map<string, Provider.Failure>([
  ["VALIDATION_ERROR", { tag: "InvalidRequest", remedy: "Give the whole address of a product page." }],
  ["INVALID_API_KEY", { tag: "Unauthorized" }],
  ["INSUFFICIENT_CREDITS", { tag: "QuotaSpent", remedy: "Buy credits in PriceFetch's dashboard." }],
  [
    "UNSUPPORTED_RETAILER",
    { tag: "InvalidRequest", remedy: "Use a supported retailer's own address, not an affiliate link." }
  ],
  ["PRICE_NOT_FOUND", { tag: "NotFound", remedy: "Check that the page shows one product, and that it is still sold." }],
  ["PAGE_LOAD_FAILED", { tag: "Unavailable", remedy: "The retailer's page is slow or down. Try it again later." }],
  // The two limits give the same answer.
  [
    "RATE_LIMITED",
    { tag: "RateLimited", remedy: "Lower PRICEFETCH_RATE_LIMIT. If it goes on, the plan's monthly limit is reached." }
  ]
])

export const readFailure = ({ status, body }: Provider.Answer): Provider.Failure => {
  if (!isErrorBody(body)) return status === 402 ? { tag: "QuotaSpent" } : {}
  const { code, message } = body.error
  return { ...byCode.get(code), code, message: message ?? undefined, requestId: body.request_id ?? undefined }
}
