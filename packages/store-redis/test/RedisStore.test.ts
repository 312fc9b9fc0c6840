import { afterAll, beforeAll } from "@effect/vitest"
import { SharedTier } from "@tidegate/cache/CacheStore"
import * as RedisStore from "@tidegate/store-redis/RedisStore"
import * as Redacted from "effect/Redacted"
import { describeIf } from "../../../test-support/needs.ts"
import { hasRedis, type Server, startRedis } from "../../../test-support/servers.ts"
import { cacheContract, limitContract } from "../../../test-support/storeContract.ts"

describeIf(hasRedis, "redis-server", "Redis", () => {
  let server: Server
  beforeAll(async () => {
    server = await startRedis()
  })
  afterAll(() => server?.dispose())
  const open = (url = server.url) => RedisStore.layer({ url: Redacted.make(url) })

  limitContract(open)
  cacheContract(SharedTier, open)
})
