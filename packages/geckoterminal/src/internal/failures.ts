import type * as Provider from "@tidegate/http-client/Provider"
import * as Schema from "effect/Schema"

const isErrorList = Schema.is(
  Schema.Struct({
    errors: Schema.Array(Schema.Struct({ title: Schema.String })),
    meta: Schema.optional(Schema.NullOr(Schema.Struct({ ref_id: Schema.optional(Schema.String) })))
  })
)

const isGatewayError = Schema.is(Schema.Struct({ status: Schema.Struct({ error_message: Schema.String }) }))

const byStatus: Readonly<Record<number, Provider.Failure>> = {
  // There is no key that could be wrong.
  401: { tag: "PlanLimit", remedy: "Ask for less, or use CoinGecko's on-chain routes with a paid plan." },
  404: { remedy: "Check the address, and the network's id, such as eth or polygon_pos." },
  422: { remedy: "A pool of more than two tokens has no candles. Use another pool." }
}

export const readFailure = ({ status, body }: Provider.Answer): Provider.Failure => ({
  ...byStatus[status],
  ...(isGatewayError(body) && { message: body.status.error_message }),
  ...(isErrorList(body) && { message: body.errors.map(({ title }) => title).join("; "), requestId: body.meta?.ref_id })
})
