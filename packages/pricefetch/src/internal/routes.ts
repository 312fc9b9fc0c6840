import * as Route from "@tidegate/http-client/Route"
import * as Schema from "effect/Schema"
import * as Schemas from "../Schemas.ts"

const longestUrl = 8000

const url = Schema.String.pipe(
  Schema.filter((text) => {
    if (text.length > longestUrl) return `the address is over ${longestUrl} characters long`
    return (
      (/^https?:\/\//i.test(text) && URL.canParse(text)) || "give the whole address of a product page, from https://"
    )
  })
)

export const routes = {
  price: {
    /** What PriceFetch reads from one product page, as JSON. A success costs one credit. */
    get: Route.get("/price", { params: Schema.Struct({ url }), response: Schemas.Price, ttl: "15 minutes" })
  }
}
