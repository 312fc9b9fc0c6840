/**
 * Starts the built gateway, or a bare server, as a process whose use of CPU and memory can be read.
 */
import { fork } from "node:child_process"
import { once } from "node:events"
import type { Readable } from "node:stream"
import { fileURLToPath } from "node:url"
import { cliFile, newFolder, type Settings } from "../harness/cli.ts"
import { workerUrl } from "../harness/workers.ts"
import type { Usage } from "../workers/gatewayProbe.ts"

export interface Server {
  readonly url: string
  /** With `collect`, the heap is measured after a full collection. */
  readonly usage: (message?: "collect") => Promise<Usage>
  readonly stop: () => Promise<unknown>
}

const start = async (file: string, args: ReadonlyArray<string>, env: Settings): Promise<Server> => {
  const execArgv = ["--expose-gc", "--import", workerUrl("gatewayProbe")]
  const child = fork(file, args, { execArgv, env, stdio: ["ignore", "pipe", "inherit", "ipc"] })
  const exited = once(child, "exit")
  const next = async <A>(event: Promise<ReadonlyArray<A>>): Promise<A> => {
    const value = await Promise.race([event.then(([first]) => first), exited.then(() => undefined)])
    if (value === undefined) throw new Error(`${file} has ended.`)
    return value
  }
  return {
    url: String(await next(once(child.stdout as Readable, "data"))).trim(),
    usage: (message) => {
      child.send(message ?? "read")
      return next<Usage>(once(child, "message"))
    },
    stop: () => {
      child.kill("SIGKILL")
      return exited
    }
  }
}

/** `baseUrls` are the sandbox's, for every provider, so that no call can leave the machine. */
export const startGateway = (baseUrls: Settings, rateLimit: string): Promise<Server> =>
  start(cliFile, ["serve", "--port", "0", "--log-level", "error"], {
    ...baseUrls,
    TIDEGATE_HOME: newFolder(),
    COINGECKO_API_KEY: "bench",
    COINGECKO_PLAN: "enterprise",
    COINGECKO_RATE_LIMIT: rateLimit
  })

export const startBare = (model: string): Promise<Server> => start(fileURLToPath(workerUrl("gatewayBare")), [model], {})
