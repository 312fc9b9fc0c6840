/**
 * Runs the examples that are named, or all of them. The one that needs Redis gets a throw-away server if none is set.
 */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readdirSync } from "node:fs"
import { hasRedis, startRedis } from "../../test-support/servers.ts"

const namesIn = (folder: string) =>
  readdirSync(folder).map((file) => [file.split(".")[0] ?? "", `${folder}/${file}`] as const)
const examples = new Map([...namesIn("src"), ...namesIn("test")])
const asked = process.argv.slice(2)

const execute = async (file: string, settings: Readonly<Record<string, string>> = {}): Promise<boolean> => {
  const command = file.startsWith("test/") ? `vitest run --root ../.. apps/examples/${file}` : `tsx ${file}`
  const [status] = await once(
    spawn(command, { shell: true, stdio: "inherit", env: { ...process.env, ...settings } }),
    "exit"
  )
  return status === 0
}

const withRedis = async (file: string): Promise<boolean> => {
  if (process.env.TIDEGATE_REDIS_URL) return execute(file)
  if (!hasRedis) {
    console.error("Skipped: install redis-server, or set TIDEGATE_REDIS_URL.")
    return !process.env.CI && asked.length === 0
  }
  const redis = await startRedis()
  return execute(file, { TIDEGATE_REDIS_URL: redis.url }).finally(redis.dispose)
}

for (const name of asked.length > 0 ? asked : examples.keys()) {
  const file = examples.get(name)
  console.log(`\n== ${name}`)
  if (file === undefined) console.error(`There is no such example. Choose from: ${[...examples.keys()].join(", ")}.`)
  if (file === undefined || !(await (name === "redis-workers" ? withRedis : execute)(file))) process.exit(1)
}
