import { mkdtempSync } from "node:fs"
import { join } from "node:path"
import { inject } from "vitest"

const root = mkdtempSync(join(inject("scratch"), "sql-"))

/** Its name has every character that a `file:` URL would misread. */
export const newFolder = () => mkdtempSync(join(root, "a b#c?d%41é-"))

export const newPath = () => join(newFolder(), "tidegate.db")
