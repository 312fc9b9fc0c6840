/**
 * The stand-ins on a loopback port, for other processes, other HTTP clients and browsers. It needs Node, so the
 * package's index leaves it out: import `@tidegate/sandbox/SandboxServer`.
 */
import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import { control } from "./internal/controlRoutes.ts"
import { makeControls } from "./internal/controls.ts"
import { makeEngine } from "./internal/engine.ts"
import { listener } from "./internal/serve.ts"
import { standIns } from "./internal/standIns.ts"
import * as Sandbox from "./Sandbox.ts"
import type * as SandboxOptions from "./SandboxOptions.ts"

/** A listening server. */
export interface Service {
  /** Such as `http://127.0.0.1:41234`. The control routes are below `/_sandbox/`. */
  readonly url: string
  /** Each provider's base URL, version path included. */
  readonly baseUrls: Readonly<Record<SandboxOptions.Provider, string>>
  /** The same base URLs as `<PROVIDER>_BASE_URL` settings, for a child process. */
  readonly env: Readonly<Record<string, string>>
  readonly sandbox: Sandbox.Service
}

/** The running server. */
export class SandboxServer extends Context.Tag("@tidegate/sandbox/SandboxServer")<SandboxServer, Service>() {}

/** The sandbox's settings, and the server's own. */
export interface Options extends SandboxOptions.Options {
  /** Default: a free one. */
  readonly port?: number | undefined
  /** Whether bodies from 1 KiB are compressed for callers that accept gzip. Default true. */
  readonly gzip?: boolean | undefined
  /** Whether every answer of a stand-in is sent as Brotli, whatever the caller accepts. Default false. */
  readonly brotli?: boolean | undefined
}

/** The port could not be opened. */
export class ListenError extends Data.TaggedError("ListenError")<{ readonly message: string }> {}

const listen = (port: number, onRequest: RequestListener): Effect.Effect<string, ListenError, Scope.Scope> =>
  Effect.gen(function* () {
    // Room for a URL that is too long, so that the stand-in gives the 414 rather than Node its 431.
    const server = createServer({ keepAliveTimeout: 120_000, maxHeaderSize: 256 * 1024 }, onRequest)
    const open = Effect.async<void, ListenError>((resume) => {
      const fail = (cause: unknown): void => {
        const reason = cause instanceof Error ? cause.message : String(cause)
        resume(
          new ListenError({ message: `The sandbox cannot listen on port ${port} (${reason}). Choose another port.` })
        )
      }
      try {
        server.on("error", fail).listen({ port, host: "127.0.0.1", backlog: 4096 }, () => resume(Effect.void))
      } catch (cause) {
        fail(cause)
      }
    })
    yield* Effect.acquireRelease(open, () =>
      Effect.async<void>((resume) => {
        server.close(() => resume(Effect.void))
        server.closeAllConnections()
      })
    )
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  })

/** Starts a server that stops with the scope. Its delays are real time, even under `TestClock`. */
export const make = (options: Options = {}): Effect.Effect<Service, ListenError, Scope.Scope> =>
  Effect.gen(function* () {
    const { port = 0, gzip = true, brotli = false, ...rest } = options
    const engine = makeEngine(rest)
    const sandbox = makeControls(engine)
    const clock = yield* Effect.clock
    const runSync = Runtime.runSync(yield* Effect.runtime<never>())
    const onRequest = listener({
      engine,
      gzip,
      brotli,
      now: () => clock.unsafeCurrentTimeMillis(),
      downloadOrigin: () => downloadOrigin,
      control: (method, url, body) => runSync(control(sandbox, method, url, body))
    })
    // Downloads get a port of their own, so that they are another origin here too.
    const downloadOrigin: string = yield* listen(0, onRequest)
    const url = yield* listen(port, onRequest)
    const bases = standIns.map(({ name, basePath }) => [name, `${url}/${name}${basePath}`] as const)
    return {
      url,
      baseUrls: Object.fromEntries(bases) as Service["baseUrls"],
      env: Object.fromEntries(bases.map(([name, base]) => [`${name.toUpperCase()}_BASE_URL`, base])),
      sandbox
    }
  })

/** A server, and the `Sandbox` that controls it. Bring your own `HttpClient`. */
export const layer = (options: Options = {}): Layer.Layer<SandboxServer | Sandbox.Sandbox, ListenError> =>
  Layer.scopedContext(
    Effect.map(make(options), (server) =>
      Context.make(SandboxServer, server).pipe(Context.add(Sandbox.Sandbox, server.sandbox))
    )
  )
