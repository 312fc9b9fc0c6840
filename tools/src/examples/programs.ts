/**
 * Runs the blocks that are whole programs as they are written, on the tarballs and a loopback sandbox.
 */
import { mkdtempSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { transformSync } from "esbuild"
import { startPostgres, startRedis } from "../../../test-support/servers.ts"
import { type Block, isForEffect4, placeOf } from "../markdown.ts"
import { keys, onSandbox } from "../onSandbox.ts"
import { projectWith, shell, tarball, withPath } from "../outside.ts"
import { effect3Libraries } from "../workspace.ts"
import { assertOutput } from "./output.ts"

/** A block that awaits at its top level does something; the others only define. */
export const isProgram = ({ language, code, isLive }: Block): boolean =>
  language === "ts" && !isLive && /^(?![\s/]).*\bawait\b/m.test(code) && !/^declare /m.test(code)

const once = <A>(make: () => A): (() => A) => {
  let value: A | undefined
  return () => (value ??= make())
}

const effect3Project = once(() =>
  projectWith([
    ...effect3Libraries.map(({ name }) => tarball(name)),
    ...["effect@3", "@effect/platform@0.97", "@effect/platform-node@0.108", "@coingecko/coingecko-typescript@8.2"]
  ])
)
const effect4Project = once(() =>
  projectWith([tarball("tidegate"), tarball("effect4"), "effect@4", "@coingecko/coingecko-typescript@8.2"])
)

const stores = [
  { setting: "TIDEGATE_REDIS_URL", namedBy: /redis/i, start: startRedis },
  { setting: "TIDEGATE_DATABASE_URL", namedBy: /postgres|TIDEGATE_DATABASE_URL/i, start: startPostgres }
]

const execute = async (block: Block, env: NodeJS.ProcessEnv): Promise<string> => {
  const project = await (isForEffect4(block) ? effect4Project() : effect3Project())
  const folder = mkdtempSync(join(project, "program-"))
  if (block.language === "sh") return shell(block.code, folder, withPath(env, await commandFolder()))
  writeFileSync(join(folder, "main.js"), transformSync(block.code, { loader: "ts", target: "node20" }).code)
  return shell("node main.js", folder, env)
}

const commandFolder = once(async () => join(await projectWith([tarball("cli")]), "node_modules/.bin"))

export const runProgram = async (block: Block): Promise<string> => {
  const named = stores.filter(({ namedBy }) => namedBy.test(block.code))
  const servers = await Promise.all(named.map(async ({ setting, start }) => [setting, await start()] as const))
  const urls = Object.fromEntries(servers.map(([setting, { url }]) => [setting, url]))
  try {
    const printed = await onSandbox((env) => execute(block, { ...env, ...keys, ...urls }))
    assertOutput(block.output, printed, placeOf(block))
    return printed
  } finally {
    await Promise.all(servers.map(([, server]) => server.dispose()))
  }
}
