import { rmSync } from "node:fs"
import { join } from "node:path"
import { writeNotices } from "../../cli/scripts/bundling.ts"
import { bundleCode } from "./code.ts"
import { writeDeclarations } from "./declarations.ts"
import { packageRoot } from "./layout.ts"

const dist = join(packageRoot, "dist")

rmSync(dist, { recursive: true, force: true })
const inputs = await Promise.all([bundleCode(dist), writeDeclarations(dist)])
writeNotices(dist, inputs.flat())
