import { once } from "node:events"
import { readdirSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { assert, describe, it } from "@effect/vitest"
import { describeWithReference, referenceFolder } from "../../../test-support/recordings.ts"
import { digestOf, drift } from "../scripts/digest.ts"
import { fieldDocs, onchainFieldDocs } from "../scripts/fieldDocs.ts"
import { filesOf } from "../scripts/files.ts"
import { withNewer } from "../scripts/newer.ts"
import { parameterDocs } from "../scripts/parameterDocs.ts"
import { installedSdk } from "../scripts/sdk/readSdk.ts"
import { operationsOf } from "../scripts/spec.ts"
import { routesOf } from "./fixtures.ts"
import { specCheck as check, folder } from "./specCheck.ts"

const slow = { timeout: 120_000 }

const specWith = (parameters: Array<object>, properties: object, path = "/a", component = "Row") => ({
  paths: {
    [path]: {
      get: {
        parameters,
        responses: {
          200: { content: { "application/json": { schema: { $ref: `#/components/schemas/${component}` } } } }
        }
      }
    }
  },
  components: { schemas: { [component]: { type: "array", items: { type: "object", properties } } } }
})

const [text, number] = [{ type: "string" }, { type: "number" }]
const order = (...values: Array<string>) => ({ name: "order", schema: { ...text, enum: values } })
const known = specWith([order("up", "down"), { name: "old", schema: text }], { id: text, ath: number, gone: text })
const driftTo = (spec: object) => drift(digestOf(operationsOf(known)), digestOf(operationsOf(spec)))

describe("drift", () => {
  it("names each parameter and field that was added, removed or retyped", () => {
    const parameters = [order("up"), { name: "new", required: true, schema: text }]
    assert.sameMembers(driftTo(specWith(parameters, { id: text, ath: text, rank: number })), [
      "GET /a: the parameter order changed from string (down, up) to string (up)",
      "GET /a: the parameter old was removed",
      "GET /a: the parameter new was added: required string",
      "GET /a: the field body[].ath changed from number to string",
      "GET /a: the field body[].gone was removed",
      "GET /a: the field body[].rank was added: number"
    ])
  })

  it("names operations that came and went", () => {
    assert.deepEqual(driftTo(specWith([], {}, "/b")), [
      "GET /a: the operation was removed",
      "GET /b: the operation was added"
    ])
  })

  it("is not caused by order, wording or the names of components", () => {
    const parameters = [{ name: "old", schema: text, description: "New words" }, order("down", "up")]
    assert.isEmpty(driftTo(specWith(parameters, { gone: text, ath: number, id: text }, "/a", "Renamed")))
  })

  it("follows a schema that holds itself", () => {
    const spec = specWith([], { children: { $ref: "#/components/schemas/Row" } })
    assert.include(driftTo(spec), "GET /a: the field body[].children was added: unknown")
  })

  it("exits 1 on drift at an address, and 2 without a stack trace on what is no specification", slow, async () => {
    const server = createServer(({ url }, response) => response.end(url === "/spec" ? JSON.stringify(known) : "<html>"))
    await once(server.listen(0, "127.0.0.1"), "listening")
    const address = `http://127.0.0.1:${server.address().port}`
    const [drifted, page] = await Promise.all([check(`${address}/spec`), check(address)]).finally(() => server.close())
    assert.deepEqual([drifted.status, page.status], [1, 2])
    assert.include(drifted.output, "GET /coins/markets: the operation was removed")
    assert.match(page.output, /^Cannot read .* as OpenAPI JSON.*\n$/)
  })
})

describeWithReference("the generated code", () => {
  const pathOf = (name: string) => join(referenceFolder, "apis/coingecko", name)
  const [pro, demo] = ["pro-api.json", "demo-api.json"].map((name) => JSON.parse(readFileSync(pathOf(name), "utf8")))
  const specPath = (path: string) => path.replace(/^\/(companies|governments)\//, "/{entity}/")

  it("is up to date", slow, async () => {
    for (const [path, text] of filesOf(operationsOf(pro))) assert.equal(readFileSync(join(folder, path), "utf8"), text)
    const { status, output } = await check(pathOf("pro-api.json"))
    assert.deepEqual([status, output.split("\n")[0]], [0, "No drift in 87 operations."])
  })

  it("has every operation, and calls those paid that Demo lacks", () => {
    const pathsOf = (routes) => [...new Set(routes.map(({ path }) => specPath(path)))]
    const newer = withNewer([]).map(({ path }) => path)
    const specified = routesOf().filter(({ path }) => !newer.includes(path))
    assert.sameMembers(pathsOf(routesOf()), [...Object.keys(pro.paths), ...newer])
    assert.sameMembers(pathsOf(specified.filter(({ tags }) => !tags?.includes("paid"))), Object.keys(demo.paths))
  })

  it("stops at an operation that has no name yet", () => {
    const paths = { ...pro.paths, "/new": pro.paths["/ping"] }
    assert.throws(() => filesOf(operationsOf({ ...pro, paths })), "GET /new has no method")
  })

  it("stops at a parameter that has no doc comment yet", () => {
    const get = { ...pro.paths["/ping"].get, parameters: [{ name: "loud", schema: text }] }
    const paths = { ...pro.paths, "/ping": { get } }
    assert.throws(() => filesOf(operationsOf({ ...pro, paths })), 'Describe "ping loud"')
  })

  it("has no doc comment that shares six words in a row with the specification or the SDK", () => {
    const runsOf = (prose: string) => {
      const words = prose.toLowerCase().match(/[a-z\d_]+/g) ?? []
      return words.slice(5).map((_, at) => words.slice(at, at + 6).join(" "))
    }
    const resources = join(installedSdk(), "src/resources")
    const sdk = readdirSync(resources, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"))
    const texts = [JSON.stringify(pro), ...sdk.map((file) => readFileSync(join(resources, file), "utf8"))]
    const theirs = new Set(texts.flatMap(runsOf))
    const ours = [parameterDocs, fieldDocs, onchainFieldDocs].flatMap((table) => Object.values(table))
    assert.isEmpty(ours.flatMap(runsOf).filter((run) => theirs.has(run)))
  })
})
