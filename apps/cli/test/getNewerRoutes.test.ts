import { expect, it } from "vitest"
import { newerRoutes } from "../../../packages/sandbox/test/newerRoutes.ts"
import { jsonLines, tidegate } from "./cli.ts"

const env = { COINGECKO_PLAN: "analyst" }
const wallet = `0x${"ab".repeat(20)}`

it("batch reaches each of CoinGecko's newer routes that the plan has", async () => {
  const stdin = newerRoutes
    .map(({ method, path }) => JSON.stringify({ id: method, provider: "coingecko", path }))
    .join("\n")
  const run = async (env) => jsonLines((await tidegate(["batch", "-", "--sandbox"], { stdin, env })).stdout)
  expect(await run(env)).toMatchObject(newerRoutes.map(({ method }) => ({ id: method, ok: true })))
  expect(await run({})).toMatchObject(newerRoutes.map(({ method, isDemo = false }) => ({ id: method, ok: isDemo })))
})

it("get walks a wallet by cursor and by page, and the two agree", async () => {
  const rows = async (path) =>
    jsonLines((await tidegate(["get", "coingecko", path, "--sandbox", "--paginate"], { env })).stdout)
  const trades = await rows(`/onchain/networks/eth/wallets/${wallet}/trades?per_page=50`)
  const stats = await rows(`/onchain/wallets/${wallet}/pnl?networks=eth&per_page=50`)
  expect(stats.length).toBeGreaterThan(100)
  expect(new Set(trades.map(({ id }) => id)).size).toBe(trades.length)
  expect(stats.reduce((sum, row) => sum + row.total_buy_count + row.total_sell_count, 0)).toBe(trades.length)
})
