// npm runs this when the repository is installed from git. The workspace needs pnpm, so it is fetched for the build.
import { execSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"

const isNpm = process.env.npm_config_user_agent?.startsWith("npm/")

if (isNpm && !existsSync("apps/cli/dist/tidegate.js")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"))
  // CI lets pnpm replace npm's node_modules without asking; a global install must not leak into the build.
  const env = { ...process.env, CI: "true", npm_config_global: "false", npm_config_location: "project" }
  const pnpm = (args) => execSync(`npx -y ${packageManager} ${args}`, { env, stdio: "inherit" })
  pnpm("install --frozen-lockfile --ignore-scripts --prod=false --filter @tidegate/cli...")
  pnpm("--config.verify-deps-before-run=false --filter @tidegate/cli build")
}
