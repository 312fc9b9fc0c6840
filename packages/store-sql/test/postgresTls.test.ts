import { writeFileSync } from "node:fs"
import { inspect } from "node:util"
import { afterAll, assert, beforeAll, it, vi } from "@effect/vitest"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { hasOpenssl, makeCertificate } from "../../../test-support/certificates.ts"
import { describeIf } from "../../../test-support/needs.ts"
import { hasPostgres, password, startPostgres } from "../../../test-support/servers.ts"
import { openPostgres } from "../src/internal/postgres.ts"

describeIf(hasPostgres && hasOpenssl, "PostgreSQL and openssl", "PostgreSQL with TLS", () => {
  const servers = {}
  const files = {}
  const warnings = vi.spyOn(process, "emitWarning")
  beforeAll(async () => {
    const own = makeCertificate("DNS:localhost")
    Object.assign(files, { OWN: own.path, OTHER: makeCertificate().path, KEY: `${own.path}.key` })
    writeFileSync(files.KEY, own.key)
    servers.tls = await startPostgres(own)
    servers.plain = await startPostgres()
    const create = `CREATE USER holder PASSWORD '${password}'`
    await Effect.runPromise(
      Effect.scoped(Effect.flatMap(openPostgres(Redacted.make(servers.tls.url)), ({ write }) => write(create)))
    )
  })
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.dispose())))

  /** "encrypted", "plain", or the error's message. */
  const outcome = (server, rest, settings = {}) => {
    const url = servers[server].url.replace(
      /postgres$/,
      rest.replace(/OWN|OTHER|KEY/g, (name) => files[name])
    )
    return openPostgres(Redacted.make(url)).pipe(
      Effect.flatMap(({ read }) => read("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")),
      Effect.match({
        onSuccess: ([[ssl]]) => (ssl ? "encrypted" : "plain"),
        onFailure: (error) => {
          assert.isFalse(error.isTransient)
          assert.notInclude(inspect(error), password)
          return error.message
        }
      }),
      Effect.scoped,
      Effect.withConfigProvider(ConfigProvider.fromJson(settings))
    )
  }

  it.live.each([
    ["tls", "postgres", /^encrypted/],
    ["plain", "postgres", /^plain/],
    ["tls", "postgres?sslmode=disable", /^plain/],
    ["tls", "template1?sslmode=disable", /without TLS.*sslmode=require/],
    ["tls", "postgres?sslmode=allow", /^plain/],
    ["tls", "template1?sslmode=allow", /^encrypted/],
    ["tls", "postgres?sslmode=prefer", /^encrypted/],
    ["plain", "postgres?sslmode=prefer", /^plain/],
    ["plain", "absent?sslmode=prefer", /no database/],
    ["tls", "template1?password=wrong", /refused the user or the password/],
    ["tls", "postgres?sslmode=require&application_name=x", /^encrypted/],
    ["plain", "postgres?sslmode=require", /does not offer TLS/],
    ["tls", "postgres?sslmode=require&sslrootcert=OWN", /^encrypted/],
    ["tls", "postgres?sslmode=require&sslrootcert=OTHER", /not trusted.*sslrootcert/],
    ["tls", "postgres?sslmode=verify-ca&sslrootcert=OWN", /^encrypted/],
    ["tls", "postgres?sslmode=verify-ca", /not trusted/],
    ["tls", "postgres?sslmode=verify-full&sslrootcert=OWN", /another host name/],
    ["tls", "postgres?sslmode=verify-full&sslrootcert=OWN&host=localhost", /^encrypted/],
    ["tls", "postgres?sslrootcert=system", /not trusted/],
    ["tls", "postgres?sslmode=no-verify", /^encrypted/],
    ["tls", "postgres?ssl=true", /^encrypted/],
    ["tls", "postgres?user=holder", /needs a client certificate/],
    ["tls", "postgres?user=holder&sslcert=OWN&sslkey=KEY", /^encrypted/],
    ["tls", "postgres?sslcert=OTHER&sslkey=KEY", /not usable/],
    ["tls", "postgres?sslrootcert=OWN.absent", /sslrootcert file .* cannot be read/],
    ["tls", "postgres?sslmode=requir", /must be one of disable/]
  ])("%j", ([server, rest, expected]) =>
    Effect.map(outcome(server, rest), (result) => {
      assert.match(result, expected)
      assert.isEmpty(warnings.mock.calls)
    })
  )

  it.live("takes PGSSLMODE where the URL has no mode", () =>
    Effect.gen(function* () {
      assert.equal(yield* outcome("tls", "postgres", { PGSSLMODE: "disable" }), "plain")
      assert.equal(yield* outcome("tls", "postgres?sslmode=require", { PGSSLMODE: "disable" }), "encrypted")
    })
  )
})
