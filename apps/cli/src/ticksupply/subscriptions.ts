import { createInterface } from "node:readline"
import type { Subscription } from "@tidegate/ticksupply/Schemas"
import * as Effect from "effect/Effect"
import type { Handler } from "../shared/declaration/command.ts"
import { failure, usageError } from "../shared/errors.ts"
import { safe } from "../shared/terminal/text.ts"
import { datastreamIdOf, findDatastream, findSubscription, nameOf, withClient } from "./client.ts"
import type { accountFlags, createFlags, deleteFlags } from "./flags.ts"
import { type Columns, printAll, printOne } from "./print.ts"

const columns: Columns<Subscription> = {
  id: ({ id }) => id,
  status: ({ status }) => status,
  datastream_id: datastreamIdOf,
  datastream: ({ datastream }) => datastream && nameOf(datastream),
  created_at: ({ created_at }) => created_at
}

export const list: Handler<typeof accountFlags> = (input) =>
  withClient(input, (client) => printAll(client.subscriptions.list.items(), columns, input.format))

export const create: Handler<typeof createFlags> = (input) =>
  withClient(input, (client) =>
    findDatastream(client, input.args[0] ?? "").pipe(
      Effect.flatMap((datastream_id) =>
        client.subscriptions.create({ datastream_id }, { idempotencyKey: input.idempotencyKey })
      ),
      Effect.flatMap((subscription) => printOne(subscription, columns, input.format))
    )
  )

const change =
  (action: "pause" | "resume"): Handler<typeof accountFlags> =>
  (input) =>
    withClient(input, (client) =>
      Effect.gen(function* () {
        const { id } = yield* findSubscription(client, input.args[0] ?? "")
        yield* client.subscriptions[action]({ id })
        yield* printOne(yield* client.subscriptions.get({ id }), columns, input.format)
      })
    )

export const pause: Handler<typeof accountFlags> = change("pause")

export const resume: Handler<typeof accountFlags> = change("resume")

/** The terminal keeps its own line editing, so Ctrl-C stays a signal. The end of input is a no. */
const confirm = (question: string): Effect.Effect<boolean> =>
  Effect.acquireUseRelease(
    Effect.sync(() => createInterface({ input: process.stdin, terminal: false })),
    (lines) =>
      Effect.async<boolean>((resume) => {
        lines.once("line", (answer) => resume(Effect.succeed(/^y(es)?$/i.test(answer.trim()))))
        lines.once("close", () => resume(Effect.succeed(false)))
        process.stderr.write(`${safe(question)} [y/N] `)
      }),
    (lines) => Effect.sync(() => lines.close())
  )

export const remove: Handler<typeof deleteFlags> = (input) => {
  if (!input.yes && !(process.stdin.isTTY && process.stderr.isTTY)) {
    return usageError(
      "Deleting a subscription erases its recorded history for good. Add --yes to confirm, or pause it to keep the history."
    )
  }
  return withClient(input, (client) =>
    Effect.gen(function* () {
      const { id, datastream } = yield* findSubscription(client, input.args[0] ?? "")
      const name = datastream ? `${id} (${nameOf(datastream)})` : id
      const isSure = input.yes || (yield* confirm(`Delete ${name}, and erase all that it has recorded, for good?`))
      if (!isSure) return yield* failure("Nothing was deleted.")
      yield* client.subscriptions.delete({ id })
      return yield* Effect.logInfo(`Deleted ${name}.`)
    })
  )
}
