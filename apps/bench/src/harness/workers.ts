/**
 * Runs the modules in `workers/` as processes of their own, and calls their functions.
 */
import { fork } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

type Functions = Record<string, (input: never) => Promise<unknown>>

interface Reply {
  readonly id: number
  readonly output?: unknown
  readonly error?: string
}

export interface Worker<Api extends Functions> {
  readonly call: <Name extends keyof Api & string>(name: Name, input: Parameters<Api[Name]>[0]) => ReturnType<Api[Name]>
  readonly stop: () => Promise<void>
}

const longestCall = 120_000

const inApp = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const workerUrl = (name: string): string => new URL(`../../dist/workers/${name}.js`, import.meta.url).href

/** Ours and the peers are bundled alike, so that no TypeScript loader runs in a measured process. */
export const buildWorkers = async (): Promise<void> => {
  await build({
    entryPoints: [inApp("src/workers/*.ts")],
    outdir: inApp("dist/workers"),
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: ["@tidegate/source"],
    external: ["libsql", "pg-native"],
    banner: { js: 'import{createRequire as __require_}from"node:module";const require=__require_(import.meta.url);' },
    logLevel: "error"
  })
}

export const startWorker = async <Api extends Functions>(name: string): Promise<Worker<Api>> => {
  // An empty environment, so that no key or base URL of the user's reaches a client.
  const child = fork(fileURLToPath(workerUrl(name)), { execArgv: [], env: {} })
  const waiting = new Map<number, (reply: Reply) => void>()
  let lastId = 0
  const replyTo = (id: number) =>
    new Promise((resolve, reject) =>
      waiting.set(id, ({ output, error }) => (error === undefined ? resolve(output) : reject(new Error(error))))
    )
  child.on("message", (reply: Reply) => {
    waiting.get(reply.id)?.(reply)
    waiting.delete(reply.id)
  })
  const exited = once(child, "exit").then(() => {
    for (const [id, answer] of waiting) answer({ id, error: `The ${name} worker ended, or hung and was stopped.` })
  })
  await replyTo(0)
  return {
    call: (method, input) => {
      child.send({ id: ++lastId, method, input })
      const watchdog = setTimeout(() => child.kill(), longestCall)
      return replyTo(lastId).finally(() => clearTimeout(watchdog)) as never
    },
    stop: () => {
      child.kill()
      return exited
    }
  }
}
