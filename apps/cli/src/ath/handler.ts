import * as Effect from "effect/Effect"
import type { Handler } from "../shared/command.ts"
import { failure } from "../shared/errors.ts"
import * as Session from "../shared/session.ts"
import type { flags } from "./command.ts"

export const run: Handler<typeof flags> = (input) =>
  Effect.provide(failure("This build has no ath command."), Session.layer(input))
