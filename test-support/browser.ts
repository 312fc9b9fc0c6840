import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "playwright-core"
import { describeIf } from "./needs.ts"

const executablePath =
  process.env.TIDEGATE_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync)

const args = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`)

export const launchChromium = () => chromium.launch({ executablePath, args })

export const describeWithChromium = (title: string, suite: () => void) =>
  describeIf(executablePath, "Chromium (on PATH, or TIDEGATE_CHROMIUM)", title, suite)
