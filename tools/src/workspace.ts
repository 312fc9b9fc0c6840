/**
 * What the checks share: the list of packages, and running and reporting.
 */
import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export interface Package {
  /** Without the scope. */
  readonly name: string
  readonly folder: string
  readonly isPrivate: boolean
  readonly declared: ReadonlyArray<string>
  /** The packages of ours that it cannot be installed without. */
  readonly requires: ReadonlyArray<string>
}

export const root: string = fileURLToPath(new URL("../..", import.meta.url))

export const providers: ReadonlyArray<string> = [
  "coingecko",
  "ticksupply",
  "coinranking",
  "pricefetch",
  "geckoterminal",
  "dexscreener",
  "birdeye"
]

export const read = (path: string): string => readFileSync(path, "utf8")

const packagesIn = (group: string): ReadonlyArray<Package> =>
  readdirSync(join(root, group), { withFileTypes: true })
    .filter(({ name }) => existsSync(join(root, group, name, "package.json")))
    .map(({ name }) => {
      const folder = join(root, group, name)
      const manifest = JSON.parse(read(join(folder, "package.json")))
      // Apps are bundled or private, so their development dependencies count.
      const declared = {
        ...manifest.dependencies,
        ...manifest.optionalDependencies,
        ...manifest.peerDependencies,
        ...(group === "apps" && manifest.devDependencies)
      }
      const requires = Object.keys(manifest.dependencies ?? {}).flatMap(
        (key) => /^@tidegate\/(.+)/.exec(key)?.[1] ?? []
      )
      return { name, folder, isPrivate: manifest.private === true, declared: Object.keys(declared), requires }
    })

export const libraries: ReadonlyArray<Package> = packagesIn("packages")
export const apps: ReadonlyArray<Package> = packagesIn("apps")
export const published: ReadonlyArray<Package> = [...libraries, ...apps].filter(({ isPrivate }) => !isPrivate)

/** The libraries that a project on Effect 3 can install side by side. */
export const effect3Libraries: ReadonlyArray<Package> = libraries.filter(
  ({ name, isPrivate }) => !isPrivate && name !== "effect4"
)

export const filesIn = (folder: string, extension: string): ReadonlyArray<string> =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => join(folder, file))

/** Gives the standard output. On a failure it prints both streams and ends the check. */
export const run = (command: string, args: ReadonlyArray<string>, cwd: string = root, env = process.env): string => {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 })
  } catch (error) {
    const { stdout = "", stderr = "", message } = error as { stdout?: string; stderr?: string; message: string }
    console.error(`${stdout}${stderr}` || message)
    console.error(`Failed in ${cwd}: ${command} ${args.join(" ")}`)
    return process.exit(1)
  }
}

export const report = (problems: ReadonlyArray<string>, success: string): void => {
  if (problems.length === 0) console.log(success)
  else {
    console.error(problems.join("\n"))
    process.exitCode = 1
  }
}
