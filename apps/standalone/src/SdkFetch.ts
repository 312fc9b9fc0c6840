/**
 * A `fetch` for the official `@coingecko/coingecko-typescript` SDK, which gives an existing script the limiter, the
 * retries and the cache.
 */
import type { make } from "@tidegate/coingecko/SdkFetch"

export { make } from "@tidegate/coingecko/SdkFetch"

/** What `make` takes. What is left out is read from the environment. */
export type Options = NonNullable<Parameters<typeof make>[0]>

/** What `make` gives. */
export type Fetch = ReturnType<typeof make>
