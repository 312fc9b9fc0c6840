import { Agent, get } from "node:http"
import { assert, it } from "@effect/vitest"
import * as SandboxServer from "@tidegate/sandbox/SandboxServer"
import * as Effect from "effect/Effect"
import { build } from "esbuild"
import { demoKey } from "./support.ts"

const served = (title, options, test) =>
  it.scopedLive(title, () =>
    Effect.flatMap(SandboxServer.make({ limits: "none", ...options }), (server) =>
      Effect.promise(() => test(server, server.baseUrls.coingecko))
    )
  )

const fails = (promise) =>
  promise.then(
    () => false,
    () => true
  )

served("compresses large bodies, and links back to itself", {}, async (server, base) => {
  assert.match(server.env.COINGECKO_BASE_URL, /^http:\/\/127\.0\.0\.1:\d+\/coingecko\/api\/v3$/)
  const response = await fetch(`${base}/exchanges`)
  assert.equal(response.headers.get("content-encoding"), "gzip")
  assert.include(response.headers.get("link"), `<${base}/exchanges?page=2>; rel="next"`)
  assert.lengthOf(await response.json(), 100)
  const again = await fetch(`${base}/exchanges`, { headers: { "if-none-match": response.headers.get("etag") } })
  assert.equal(again.status, 304)
  assert.equal((await fetch(`${base}/ping?${"a".repeat(20_000)}`)).status, 414)
})

served("compression can be turned off", { gzip: false }, async (_, base) => {
  assert.isNull((await fetch(`${base}/exchanges`)).headers.get("content-encoding"))
})

served("keeps connections alive", {}, async (_, base) => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  const portUsed = () =>
    new Promise((resolve) => get(`${base}/ping`, { agent }, (response) => resolve(response.resume().socket.localPort)))
  assert.equal(await portUsed(), await portUsed())
  agent.destroy()
})

served("lets a browser in, and does not count its preflight", {}, async (server, base) => {
  const headers = { "access-control-request-headers": "x-cg-demo-api-key" }
  const preflight = await fetch(`${base}/ping`, { method: "OPTIONS", headers })
  assert.equal(preflight.headers.get("access-control-allow-headers"), "x-cg-demo-api-key")
  assert.equal((await fetch(`${base}/ping`)).headers.get("access-control-allow-origin"), "*")
  assert.equal(Effect.runSync(server.sandbox.stats()).requests, 1)
})

served("breaks real connections", {}, async (server, base) => {
  const after = (kind, init = {}) => {
    Effect.runSync(server.sandbox.script({ kind }))
    return fetch(`${base}/ping`, init)
  }
  assert.isTrue(await fails(after("resetBefore")))
  assert.isTrue(await fails(after("resetAfter")))
  assert.isTrue(await fails(after("cutBody").then((response) => response.text())))
  let size = 0
  for await (const chunk of (await after("endlessBody")).body) {
    size += chunk.length
    if (size > 2e6) break
  }
  assert.isAbove(size, 2e6)
  // This one is left open: closing the scope must not wait for it.
  assert.equal((await after("stalledBody")).status, 200)
  assert.isTrue(await fails(after("hang", { signal: AbortSignal.timeout(100) })))
})

served("is steered over HTTP, and hides keys from that log", {}, async ({ url }, base) => {
  const post = (path, body?) => fetch(`${url}/_sandbox/${path}`, { method: "POST", body: JSON.stringify(body) })
  const read = async (path) => (await fetch(`${url}/_sandbox/${path}`)).json()
  await post("configure?provider=coingecko", { limits: [{ limit: 2, per: "1 hour" }] })
  await post("script", [{ kind: "serverError" }])
  for (let call = 0; call < 3; call++) await fetch(`${base}/ping?x_cg_demo_api_key=CG-one`, { headers: demoKey })
  const log = await read("log")
  assert.deepEqual(
    log.map((entry) => entry.status),
    [503, 200, 429]
  )
  assert.notInclude(JSON.stringify(log), "CG-one")
  assert.equal((await read("stats?provider=coingecko")).rateLimited, 1)
  await post("reset")
  assert.deepEqual(await read("log"), [])
  for (const path of ["script", "down?provider=none", "price?token=bitcoin&usd=x"]) {
    assert.equal((await post(path)).status, 400)
  }
})

served("names a port that is taken", {}, async ({ url }) => {
  const port = Number(new URL(url).port)
  const error = await Effect.runPromise(Effect.scoped(Effect.flip(SandboxServer.make({ port }))))
  assert.include(error.message, `port ${port}`)
})

it("the index bundles for a browser", async () => {
  const entryPoints = [new URL("../src/index.ts", import.meta.url).pathname]
  const external = ["effect/*", "@effect/platform/*"]
  const { outputFiles } = await build({
    entryPoints,
    external,
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false
  })
  assert.notMatch(outputFiles[0].text, /\bBuffer\b|\bprocess\./)
})

served("sends Brotli on demand, even to a caller that did not ask", { brotli: true }, async (_, base) => {
  const response = await fetch(`${base}/ping`, { headers: { "accept-encoding": "identity" } })
  assert.equal(response.headers.get("content-encoding"), "br")
  assert.property(await response.json(), "gecko_says")
})
