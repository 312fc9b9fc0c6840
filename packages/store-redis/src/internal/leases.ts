/**
 * An owner's key expires unless it is renewed. A lock's key holds the name of its owner's.
 */
import type { Store } from "@tidegate/cache/Lease"
import { type Send, toKey } from "./connection.ts"

const acquire = `
local holder = redis.call("GET", KEYS[1])
if holder and holder ~= KEYS[2] and redis.call("EXISTS", holder) == 1 then return 0 end
redis.call("SET", KEYS[1], KEYS[2], "EX", 86400)
return 1`

const release = `if redis.call("GET", KEYS[1]) == KEYS[2] then redis.call("DEL", KEYS[1]) end`

export const makeLeases = (send: Send): Store => {
  const run = (script: string) => (key: string, owner: string) =>
    send(async (redis) => (await redis.eval(script, 2, toKey("lock", key), toKey("lease", owner))) === 1)
  return {
    renew: (owner, duration) => send((redis) => redis.psetex(toKey("lease", owner), duration, "")),
    acquire: run(acquire),
    release: run(release)
  }
}
