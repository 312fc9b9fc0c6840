import { rmSync } from "node:fs"
import { join } from "node:path"
import { bundle } from "./bundle.ts"
import { packageRoot } from "./layout.ts"

const dist = join(packageRoot, "dist")

rmSync(dist, { recursive: true, force: true })
await bundle(dist)
