/**
 * Throw-away Redis and PostgreSQL servers, on free loopback ports and in temporary folders.
 */
import { type ChildProcess, execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { delimiter, dirname, join } from "node:path"
import type { Certificate } from "./certificates.ts"

export interface Server {
  readonly url: string
  /** Ends it without a goodbye to its clients. PostgreSQL keeps its data; Redis loses it. */
  readonly stop: () => Promise<void>
  /** Starts it again on the same port. */
  readonly start: () => Promise<void>
  readonly signal: (signal: NodeJS.Signals) => void
  /** Stops it and removes its folder. */
  readonly dispose: () => Promise<void>
}

/** Both servers demand it, so that tests can look for it in errors. */
export const password = "marker-password"

const find = (name: string, folders: ReadonlyArray<string> = []) =>
  [...folders, ...(process.env.PATH ?? "").split(delimiter)].map((folder) => join(folder, name)).find(existsSync)

const debian = "/usr/lib/postgresql"
const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : []
const redisServer = find("redis-server")
const initdb = find(
  "initdb",
  versions.map((version) => join(debian, version, "bin"))
)

export const hasRedis = redisServer !== undefined
export const hasPostgres = initdb !== undefined

export const freePort = async (): Promise<number> => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
}

const supervise = async (options: {
  readonly url: string
  readonly folder: string
  readonly launch: () => ChildProcess
  readonly ready: RegExp
  readonly stopSignal: NodeJS.Signals
}): Promise<Server> => {
  let child: ChildProcess | undefined
  const kill = () => void child?.kill(options.stopSignal)
  const start = () =>
    new Promise<void>((resolve, reject) => {
      if (child !== undefined) return resolve()
      let output = ""
      const listen = (chunk: Buffer) => {
        output = (output + chunk).slice(-4000)
        if (options.ready.test(output)) resolve()
      }
      child = options.launch()
      child.stdout?.on("data", listen)
      child.stderr?.on("data", listen)
      child.once("error", reject).once("exit", () => {
        child = undefined
        reject(new Error(`The server ended before it was ready:\n${output}`))
      })
    })
  const stop = async () => {
    if (child === undefined) return
    const ended = once(child, "exit")
    kill()
    await ended
  }
  process.once("exit", kill)
  await start()
  return {
    url: options.url,
    start,
    stop,
    signal: (signal) => void child?.kill(signal),
    dispose: async () => {
      await stop()
      process.off("exit", kill)
      rmSync(options.folder, { recursive: true, force: true, maxRetries: 5 })
    }
  }
}

/** With `tls`, its one port takes only TLS. */
export const startRedis = async (tls?: Certificate): Promise<Server> => {
  if (redisServer === undefined) throw new Error("redis-server is not installed.")
  const folder = mkdtempSync(join(tmpdir(), "tidegate-redis-"))
  const port = await freePort()
  if (tls !== undefined) writeFileSync(join(folder, "tls.pem"), tls.key + tls.cert)
  const files = ["--tls-cert-file", "tls.pem", "--tls-key-file", "tls.pem", "--tls-auth-clients", "no"]
  const ports = tls === undefined ? ["--port", `${port}`] : ["--port", "0", "--tls-port", `${port}`, ...files]
  const settings = [...ports, "--bind", "127.0.0.1", "--save", "", "--requirepass", password]
  return supervise({
    url: `${tls === undefined ? "redis" : "rediss"}://:${password}@127.0.0.1:${port}`,
    folder,
    launch: () => spawn(redisServer, settings, { cwd: folder }),
    ready: /Ready to accept connections/,
    stopSignal: "SIGKILL"
  })
}

/** With `tls` it offers TLS, demands it for `template1`, and demands that certificate of the user `holder`. */
export const startPostgres = async (tls?: Certificate): Promise<Server> => {
  if (initdb === undefined) throw new Error("PostgreSQL is not installed.")
  const folder = mkdtempSync(join(tmpdir(), "tidegate-postgres-"))
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "postgres"]))
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined
  if (user !== undefined) chownSync(folder, user.uid, user.gid)
  const as = { ...user, cwd: folder, env: { ...process.env, LC_ALL: "C" } }
  writeFileSync(join(folder, "password"), password, { mode: 0o644 })
  const login = ["-U", "tidegate", "-A", "scram-sha-256", "--pwfile", "password"]
  execFileSync(initdb, ["-D", "data", "-E", "UTF8", "--no-sync", ...login], { ...as, stdio: "pipe" })
  const port = await freePort()
  const settings = ["-D", "data", "-p", `${port}`, "-h", "127.0.0.1", "-k", "", "-F", "-c", "shared_buffers=16MB"]
  if (tls !== undefined) {
    const pem = join(folder, "tls.pem")
    writeFileSync(pem, tls.key + tls.cert, { mode: 0o600 })
    if (user !== undefined) chownSync(pem, user.uid, user.gid)
    const rules = [
      "hostssl all holder all scram-sha-256 clientcert=verify-ca",
      "hostssl all all all scram-sha-256",
      "hostnossl postgres tidegate all scram-sha-256"
    ]
    writeFileSync(join(folder, "data", "pg_hba.conf"), rules.join("\n"))
    settings.push("-l", ...["cert", "key", "ca"].flatMap((kind) => ["-c", `ssl_${kind}_file=${pem}`]))
  }
  return supervise({
    url: `postgres://tidegate:${password}@127.0.0.1:${port}/postgres`,
    folder,
    launch: () => spawn(join(dirname(initdb), "postgres"), settings, as),
    ready: /ready to accept connections/,
    stopSignal: "SIGQUIT"
  })
}
