/**
 * Sandbox servers, away from the processes that are measured.
 */
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { shiftClock } from "../harness/clock.ts"
import { serve } from "../harness/serve.ts"

const servers = new Map<string, { readonly server: SandboxServer.Service; readonly scope: Scope.CloseableScope }>()

const serverAt = (url: string) => Effect.fromNullable(servers.get(url))

const functions = {
  open: async (options: SandboxServer.Options) => {
    const scope = await Effect.runPromise(Scope.make())
    const server = await Effect.runPromise(Scope.extend(SandboxServer.make(options), scope))
    servers.set(server.url, { server, scope })
    return { url: server.url, coingecko: server.baseUrls.coingecko, env: server.env }
  },
  paths: (url: string) =>
    serverAt(url).pipe(
      Effect.flatMap(({ server }) => server.sandbox.log),
      Effect.map((log) => log.map(({ path }) => path)),
      Effect.runPromise
    ),
  shiftClock: async (millis: number) => shiftClock(millis),
  /** Gives the server's totals. */
  close: (url: string) =>
    Effect.gen(function* () {
      const { server, scope } = yield* serverAt(url)
      servers.delete(url)
      yield* Scope.close(scope, Exit.void)
      return yield* server.sandbox.stats()
    }).pipe(Effect.runPromise)
}

export type Api = typeof functions

serve(functions)
