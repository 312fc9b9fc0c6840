/**
 * An API in the manner of GitHub: a bearer token, `Link` headers, GraphQL, and a limit of its own for searches.
 */
import assert from "node:assert/strict"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { Provider, Route } from "@tidegate/http-client"
import * as NodeTransport from "@tidegate/transport-node/NodeTransport"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as S from "effect/Schema"
import * as Stream from "effect/Stream"
import { startForge } from "../servers/forge.ts"

const Issues = S.Array(S.Struct({ number: S.Int, title: S.String }))
const query = "query($after: String) { issues(after: $after) { nodes { number title } endCursor } }"

const forge = Provider.declare({
  name: "forge",
  routes: {
    issues: Route.paged("/repos/{owner}/{repo}/issues", {
      params: S.Struct({ owner: S.String, repo: S.String }),
      response: Issues,
      rows: [],
      paging: { by: "link", size: { param: "per_page", max: 4 }, key: ({ number }) => number }
    }),
    graph: Route.paged("/graphql", {
      method: "POST",
      body: (variables) => ({ query, variables }),
      response: S.Struct({ data: S.Struct({ issues: S.Struct({ nodes: Issues, endCursor: S.NullOr(S.String) }) }) }),
      rows: ["data", "issues", "nodes"],
      paging: { by: "cursor", param: "after", position: ({ data }) => ({ next: data.issues.endCursor }) }
    }),
    search: Route.get("/search/issues", {
      params: S.Struct({ q: S.String }),
      response: S.Struct({ items: Issues }),
      limitGroup: "search"
    }),
    label: Route.post("/repos/{owner}/{repo}/issues/{number}/labels", {
      params: S.Struct({ owner: S.String, repo: S.String, number: S.Int, labels: S.Array(S.String) }),
      body: ({ labels }) => labels,
      response: S.Array(S.String)
    })
  },
  settings: () => ({
    baseUrl: "https://api.forge.example",
    auth: { header: "authorization", prefix: "Bearer " },
    limits: { windows: [{ limit: 5, per: "1 second" }] },
    limitGroups: { search: { windows: [{ limit: 2, per: "1 second" }] } }
  }),
  readFailure: ({ status, headers }) =>
    status === 403 && headers["x-ratelimit-remaining"] === "0" ? { tag: "RateLimited" } : {}
})

const program = Effect.gen(function* () {
  const { baseUrl, statuses } = yield* Effect.promise(() => startForge("example-token"))
  const client = yield* Provider.make(forge, { baseUrl, apiKey: Redacted.make("example-token") })
  const repo = { owner: "acme", repo: "app" }
  const searches = Effect.forEach("12345", (q) => client.search({ q }), { concurrency: 5 })
  const counts = [Stream.runCount(client.issues.items(repo)), Stream.runCount(client.graph.items())] as const
  const [listed, queried, found] = yield* Effect.all([...counts, searches], { concurrency: 3 })
  assert.deepEqual(yield* client.label({ ...repo, number: 1, labels: ["bug"] }), ["bug"])
  console.log(`${listed} issues by Link, ${queried} by GraphQL, ${found.length} searches: ${statuses.length} calls.`)
  assert.deepEqual([listed, queried, statuses], [25, 25, Array(16).fill(200)])
})

NodeRuntime.runMain(Effect.provide(Effect.scoped(program), NodeTransport.layer))
