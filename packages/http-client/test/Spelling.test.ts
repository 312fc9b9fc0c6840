import { editDistance } from "@tidegate/http-client/unstable/Spelling"
import { expect, it } from "vitest"

it.each([
  ["bitcoin", "bitcoin", 0],
  ["bitcion", "bitcoin", 1],
  ["ibtcoin", "bitcoin", 1],
  ["bitcoi", "bitcoin", 1],
  ["etherium", "ethereum", 1],
  ["tehreum", "ethereum", 2],
  ["", "eth", 3],
  ["solana", "tether", 6]
])("%s is %s with %i slips, under any bound that allows them", (a, b, slips) => {
  expect([editDistance(a, b), editDistance(b, a), editDistance(a, b, slips)]).toEqual([slips, slips, slips])
  if (slips > 0) expect(editDistance(a, b, slips - 1)).toBeGreaterThan(slips - 1)
})
