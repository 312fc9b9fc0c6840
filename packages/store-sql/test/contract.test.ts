import { afterAll, beforeAll, describe } from "@effect/vitest"
import * as CacheStore from "@tidegate/cache/CacheStore"
import * as RecordStore from "@tidegate/cache/RecordStore"
import * as JobStore from "@tidegate/queue/JobStore"
import * as CreditStore from "@tidegate/rate-limiter/CreditStore"
import * as LimitStore from "@tidegate/rate-limiter/LimitStore"
import * as PostgresStore from "@tidegate/store-sql/PostgresStore"
import * as SqliteStore from "@tidegate/store-sql/SqliteStore"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import { describeIf } from "../../../test-support/needs.ts"
import { hasPostgres, type Server, startPostgres } from "../../../test-support/servers.ts"
import * as contract from "../../../test-support/storeContract.ts"
import { newPath } from "./support.ts"

const everyContract = (open) => {
  contract.limitContract(open)
  contract.creditContract(open)
  contract.cacheContract(CacheStore.DurableTier, open)
  contract.recordContract(open)
  contract.jobContract(open)
}

describe("memory", () =>
  everyContract(() =>
    Layer.mergeAll(
      LimitStore.layerMemory,
      CreditStore.layerMemory,
      Layer.effect(CacheStore.DurableTier, CacheStore.makeMemory(10_000_000)),
      RecordStore.layerMemory,
      JobStore.layerMemory
    )
  ))

describe("SQLite", () => {
  everyContract(() => SqliteStore.layer({ path: newPath() }))
  const shared = newPath()
  contract.lockContract(CacheStore.DurableTier, () => SqliteStore.layer({ path: shared }))
})

describeIf(hasPostgres, "PostgreSQL (initdb and postgres)", "PostgreSQL", () => {
  let server: Server
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server?.dispose())
  const open = () => PostgresStore.layer({ url: Redacted.make(server.url) })
  everyContract(open)
  contract.lockContract(CacheStore.DurableTier, open)
})
