/**
 * How much of a quota a job gets, and what it loses on the way.
 */
import { hasRedis, startRedis } from "../../../test-support/servers.ts"
import { cannotRun, type Target } from "./harness/report.ts"
import { startWorker } from "./harness/workers.ts"
import { throughBatch } from "./quota/batch.ts"
import { besidePeers } from "./quota/peers.ts"
import type * as Sandbox from "./workers/sandbox.ts"

export const quota = async (): Promise<ReadonlyArray<Target>> => {
  if (!hasRedis) return cannotRun("quota", "install redis-server first")
  const redis = await startRedis()
  const sandbox = await startWorker<Sandbox.Api>("sandbox")
  const targets = [...(await besidePeers(sandbox, redis.url)), ...(await throughBatch(sandbox, redis.url))]
  await Promise.all([sandbox.stop(), redis.dispose()])
  return targets
}
