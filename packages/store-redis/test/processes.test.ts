import { afterAll, beforeAll, describe } from "@effect/vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { hasRedis, type Server, startRedis } from "../../../test-support/servers.ts"
import { restartContract, sharingContract } from "../../../test-support/workers.ts"

describeIf(hasRedis, "redis-server", "Redis between processes", () => {
  let server: Server
  let databases = 0
  beforeAll(async () => {
    server = await startRedis()
  })
  afterAll(() => server?.dispose())
  const settings = async () => ({ TIDEGATE_REDIS_URL: `${server.url}/${++databases}` })

  describe.concurrent("while it is up", () => sharingContract(settings))
  restartContract(() => server, settings)
})
