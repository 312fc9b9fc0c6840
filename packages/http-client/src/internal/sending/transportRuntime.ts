import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as HttpClient from "@effect/platform/HttpClient"
import * as Context from "effect/Context"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import type { Connection } from "../configuring/connection.ts"
import { BodyLimit } from "./body.ts"

const always = (): boolean => true
const owner = FiberId.runtime(0, 0)
const everyName = /^/

/**
 * The caller's runtime, made safe for a request with a key. The platform would follow redirects with it and open a span
 * that holds the headers, and Effect would log the errors of a transport's fibers, which hold them too.
 */
export const transportRuntime = (
  { credentials: { auth, key }, settings }: Connection,
  bodyLimit: (status: number) => number,
  { context, fiberRefs, runtimeFlags }: Runtime.Runtime<never>
): Runtime.Runtime<never> => {
  const init = { ...Context.getOrElse(context, FetchHttpClient.RequestInit, () => ({})), redirect: "manual" } as const
  const redacted = FiberRefs.getOrDefault(fiberRefs, Headers.currentRedactedNames)
  const isPlaceUnknown =
    auth.sign !== undefined || (key !== undefined && (settings.keyHeader ?? settings.auth) === undefined)
  const secretName = isPlaceUnknown ? everyName : auth.header?.toLowerCase()
  // One copy of the context, where each Context.add would make its own.
  const services = new Map(context.unsafeMap).set(BodyLimit.key, bodyLimit).set(FetchHttpClient.RequestInit.key, init)
  const setTo = <A>(ref: FiberRef.FiberRef<A>, value: A) => [ref, [[owner, value]]] as const
  return Runtime.make({
    runtimeFlags,
    context: Context.unsafeMake(services),
    fiberRefs: FiberRefs.updateManyAs(fiberRefs, {
      entries: [
        setTo(HttpClient.currentTracerDisabledWhen, always),
        setTo(Headers.currentRedactedNames, secretName === undefined ? redacted : [...redacted, secretName]),
        setTo(FiberRef.unhandledErrorLogLevel, Option.none())
      ]
    })
  })
}
