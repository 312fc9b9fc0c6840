// Builds the command and the library when the repository is installed from git. For that npm runs `prepare`. pnpm also
// runs `prepare` after every install in a clone, where nothing is to be built, so under pnpm this waits for `prepack`.
import { execSync } from "node:child_process"
import { existsSync, readFileSync, realpathSync } from "node:fs"
import { basename, join } from "node:path"

const apps = ["cli", "standalone"]
const isWanted = process.env.npm_config_user_agent?.startsWith("npm/") || process.env.npm_lifecycle_event === "prepack"
const isBuilt = apps.every((app) => existsSync(`apps/${app}/dist/THIRD-PARTY-NOTICES.txt`))

// For a global install from git, npm links to its temporary clone, deletes that, and reports success.
const isLinkedGlobally = ["lib/node_modules", "node_modules"]
  .map((folder) => join(process.env.npm_config_global_prefix ?? "", folder, "tidegate"))
  .some((path) => existsSync(path) && realpathSync(path) === process.cwd())

if (isLinkedGlobally && basename(process.cwd()).startsWith("git-clone")) {
  console.error("npm cannot install tidegate globally from git unless you add --install-links. Run it again with that.")
  process.exit(1)
}

if (isWanted && !isBuilt) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"))
  // CI lets pnpm replace npm's node_modules without asking; a global install must not leak into the build.
  const env = { ...process.env, CI: "true", npm_config_global: "false", npm_config_location: "project" }
  // pnpm sets this to a path in its store, which can be too long for the socket that tsx opens there.
  delete env.TMPDIR
  const pnpm = (args) => execSync(`npx -y ${packageManager} ${args}`, { env, stdio: "inherit" })
  const filters = (suffix) => apps.map((app) => `--filter @tidegate/${app}${suffix}`).join(" ")
  pnpm(`install --frozen-lockfile --ignore-scripts --prod=false ${filters("...")}`)
  pnpm(`--config.verify-deps-before-run=false ${filters("")} build`)
}
