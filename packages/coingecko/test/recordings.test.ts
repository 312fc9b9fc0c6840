import { assert, it } from "@effect/vitest"
import * as Json from "@tidegate/http-client/Json"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { describeWithReference, type Recording, recordings } from "../../../test-support/recordings.ts"
import { connect, json, routesOf } from "./fixtures.ts"

const replay = ({ response }: Recording) => connect(() => json(response.body, response.status))

const pathOf = ({ request }: Recording) => request.url.replace(/^.*?\/api\/v3/, "").replace(/^.*?\/api\/v2/, "/onchain")

const errors = {
  coingecko: {
    "error-401.1.json": { _tag: "Unauthorized", code: "10002" },
    "error-401.2.json": { _tag: "Unauthorized", code: "10002" },
    "error-404.1.json": { _tag: "NotFound" },
    "error-422.1.json": { _tag: "InvalidRequest" },
    "error-422.2.json": { _tag: "InvalidRequest" },
    "error-429.1.json": { _tag: "RateLimited", code: "429" },
    "error-500.1.json": { _tag: "Unavailable" }
  },
  geckoterminal: {
    "error-400.1.json": { _tag: "InvalidRequest" },
    "error-400.2.json": { _tag: "InvalidRequest" },
    "error-401.1.json": { _tag: "PlanLimit" },
    "error-429.1.json": { _tag: "RateLimited", code: "429" }
  }
}

for (const provider of ["coingecko", "geckoterminal"] as const) {
  describeWithReference(`recordings of ${provider}`, () => {
    const all = recordings(provider)

    it.scoped.each(all.filter(({ response }) => response.status === 200))("$name loses no field", (recording) =>
      Effect.gen(function* () {
        const { client } = yield* replay(recording)
        const { body } = recording.response
        const preview = yield* client.api.preview(pathOf(recording))
        const { response } = routesOf().find(({ name }) => name === preview.route)
        const text = Json.stringify((yield* client.api.get(pathOf(recording))).body)
        assert.equal(text, JSON.stringify(body))
        assert.deepEqual(Schema.decodeUnknownSync(response, { onExcessProperty: "preserve" })(body), body)
      })
    )

    it.scoped.each(all.filter(({ response }) => response.status !== 200))("$name is its error", (recording) =>
      Effect.gen(function* () {
        const { client } = yield* replay(recording)
        const error = yield* Effect.flip(client.api.get(pathOf(recording)))
        assert.deepEqual(
          { _tag: error._tag, code: error.code },
          { code: undefined, ...errors[provider][recording.name] }
        )
        assert.equal(error.status, recording.response.status)
        assert.notInclude(error.message, '{"')
      })
    )
  })
}
