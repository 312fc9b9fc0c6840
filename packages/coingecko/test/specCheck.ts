import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"

export const folder = fileURLToPath(new URL("..", import.meta.url))

const command = ["--conditions=@tidegate/source", "--import", "tsx", "scripts/check.ts"]

export const specCheck = (...args: Array<string>) =>
  new Promise<{ status: unknown; output: string }>((resolve) =>
    execFile(process.execPath, [...command, ...args], { cwd: folder }, (error, out, err) =>
      resolve({ status: error?.code ?? 0, output: out + err })
    )
  )
