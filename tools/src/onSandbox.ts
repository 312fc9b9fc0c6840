/**
 * The settings that keep a program on a loopback sandbox.
 */
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import type * as Sandbox from "@tidegate/sandbox/Sandbox"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import { emptyFolder, outside } from "./outside.ts"
import { providers, root } from "./workspace.ts"

export const keys: NodeJS.ProcessEnv = Object.fromEntries(
  providers.map((name) => [`${name.toUpperCase()}_API_KEY`, "sandbox-key"])
)

/** Starts a sandbox for `use`, which gets an environment with its base URLs and a new `TIDEGATE_HOME`. */
export const onSandbox = <A>(use: (env: NodeJS.ProcessEnv, sandbox: Sandbox.Service) => Promise<A>): Promise<A> =>
  SandboxServer.make({ limits: "none" }).pipe(
    Effect.flatMap(({ env, sandbox }) => {
      const NODE_OPTIONS = `--import=${pathToFileURL(join(root, "tools/loopbackOnly.mjs"))}`
      return Effect.promise(() => use({ ...outside, ...env, NODE_OPTIONS, TIDEGATE_HOME: emptyFolder() }, sandbox))
    }),
    Effect.scoped,
    Effect.runPromise
  )
