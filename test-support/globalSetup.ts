import { chmodSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { TestProject } from "vitest/node"

declare module "vitest" {
  interface ProvidedContext {
    scratch: string
  }
}

/** Provides a folder that lasts for the whole run, for helpers that outlive the test file which first loads them. */
export default (project: TestProject) => {
  const scratch = mkdtempSync(join(tmpdir(), "tidegate-tests-"))
  // Some tests run a process as another user.
  chmodSync(scratch, 0o755)
  project.provide("scratch", scratch)
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
}
