/**
 * The lines to paste into a program.
 */
export const greeting = (url: string, hasToken: boolean): ReadonlyArray<string> => {
  const base = `${url}/api/v3`
  const key = hasToken ? "TOKEN" : '"any"'
  return [
    `Serving CoinGecko at ${base}, and any provider at ${url}/PROVIDER. Status: ${url}/`,
    `  TypeScript SDK: new Coingecko({ baseURL: "${base}", demoAPIKey: ${key} })`,
    `  Python SDK:     Coingecko(base_url="${base}", demo_api_key=${key})`,
    `  Or, for both:   export COINGECKO_BASE_URL=${base}`,
    `  pycoingecko:    cg = CoinGeckoAPI(${hasToken ? "demo_api_key=TOKEN" : ""}); cg.api_base_url = "${base}/"`,
    `  curl:           curl ${hasToken ? '-H "Authorization: Bearer $TIDEGATE_GATEWAY_TOKEN" ' : ""}'${base}/simple/price?ids=bitcoin&vs_currencies=usd'`,
    "Give the SDKs no environment option: they refuse it beside a base URL. Ctrl-C stops."
  ]
}
