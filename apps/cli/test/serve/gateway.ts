import { request } from "node:http"
import { text } from "node:stream/consumers"
import { start, until } from "../cli.ts"

/** Starts `tidegate serve` on a free port. */
export const startGateway = async (env: Record<string, string>, ...args: Array<string>) => {
  const run = start(["serve", "--port", "0", ...args], { env })
  await until(() => run.printed.stderr.includes("Ctrl-C") || run.child.exitCode !== null)
  if (run.child.exitCode !== null) throw new Error(run.printed.stderr)
  const [url] = run.printed.stdout.split("\n")
  const metrics = () => fetch(`${url}/metrics`).then((response) => response.text())
  const untilWaiting = async (callers: number) => {
    while (!(await metrics()).includes(`waiting_callers ${callers}\n`))
      await new Promise((next) => setTimeout(next, 20))
  }
  return { ...run, url, metrics, untilWaiting }
}

/** Unlike `fetch`, it sends the path and the headers as they are given. */
export const send = (url: string, path: string, headers = {}) =>
  new Promise<{ status: number; body: string }>((resolve, reject) =>
    request(url, { path, headers, agent: false }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) })
    )
      .on("error", reject)
      .end()
  )
