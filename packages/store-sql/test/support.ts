import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll } from "@effect/vitest"

const root = mkdtempSync(join(tmpdir(), "tidegate-sql-"))
afterAll(() => rmSync(root, { recursive: true, force: true }))

/** Its name has every character that a `file:` URL would misread. */
export const newFolder = () => mkdtempSync(join(root, "a b#c?d%41é-"))

export const newPath = () => join(newFolder(), "tidegate.db")
