import { readdirSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url))

export const entryFolder: string = join(packageRoot, "src", "entries")

/** `index.ts` is `tidegate`, and each other file is the subpath of its name. */
export const entries: ReadonlyArray<string> = readdirSync(entryFolder).map((file) => join(entryFolder, file))
