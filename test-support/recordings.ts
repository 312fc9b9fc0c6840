import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { describeIf } from "./needs.ts"

/** Recordings and specifications are other people's data, so they live beside the checkout, not in it. */
export const referenceFolder = process.env.TIDEGATE_REFERENCE ?? fileURLToPath(new URL("../../shared", import.meta.url))

export interface Recording {
  readonly name: string
  readonly request: { readonly method: string; readonly url: string }
  readonly response: { readonly status: number; readonly headers?: Record<string, string>; readonly body: unknown }
}

export const recordings = (provider: string): Array<Recording> => {
  const folder = join(referenceFolder, "recordings", provider)
  return readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => ({ name, ...JSON.parse(readFileSync(join(folder, name), "utf8")) }))
}

export const describeWithReference = (title: string, suite: () => void) =>
  describeIf(existsSync(join(referenceFolder, "recordings")), "the reference data (TIDEGATE_REFERENCE)", title, suite)
