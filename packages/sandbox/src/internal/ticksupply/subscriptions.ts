import { json, refuse } from "../reply.ts"
import { integer } from "../router.ts"
import type { Account, AccountRequest, AccountRoute, Period, Subscription } from "./account.ts"
import { type Datastream, datastreamOf } from "./catalogue.ts"
import { bodyOf, failure, iso, listOf, nanosOf, noContent, notFound, page } from "./protocol.ts"

export const checkAccess = ({ options }: AccountRequest): void => {
  const { accessStatus = "ACTIVE" } = options
  if (accessStatus !== "ACTIVE" && accessStatus !== "TRIALING") {
    refuse(failure(402, `The account's access is ${accessStatus}.`))
  }
}

export const subscriptionTo = (account: Account, { datastream_id }: Datastream): Subscription | undefined =>
  [...account.subscriptions.values()].find(({ datastream }) => datastream.datastream_id === datastream_id)

export const recorded = (subscription: Subscription | undefined, now: number): ReadonlyArray<Period> =>
  (subscription?.spans ?? [])
    .map(({ startedAt, endedAt = now }) => ({ from: nanosOf(startedAt), to: nanosOf(endedAt) }))
    .filter(({ from, to }) => from < to)

const known = ({ account, params }: AccountRequest): Subscription =>
  account.subscriptions.get(params[0] ?? "") ?? notFound("subscription")

const live = (request: AccountRequest): Subscription =>
  known(request).status === "deleted" ? notFound("subscription") : known(request)

const describe = ({ id, status, createdAt, datastream }: Subscription) => ({
  id,
  datastream_id: datastream.datastream_id,
  status,
  created_at: iso(createdAt),
  datastream
})

const startRecording = ({ account, call }: AccountRequest, subscription: Subscription): void => {
  subscription.status = "active"
  subscription.spans.push({ id: account.newId("spn"), startedAt: call.now, endedAt: undefined })
}

export const create: AccountRoute = (request) => {
  const { account, call } = request
  const datastream = datastreamOf(bodyOf(call).datastream_id)
  checkAccess(request)
  const before = subscriptionTo(account, datastream)
  if (before !== undefined && before.status !== "deleted") {
    return failure(409, "The account is already subscribed to this datastream.")
  }
  const id = before?.id ?? account.newId("sub")
  const subscription: Subscription = { id, datastream, createdAt: call.now, status: "active", spans: [] }
  startRecording(request, subscription)
  account.subscriptions.delete(id)
  account.subscriptions.set(id, subscription)
  return json({ ...describe(subscription), datastream_id: undefined, spans: [] }, 201)
}

export const list: AccountRoute = (request) => {
  const shown = [...request.account.subscriptions.values()].filter(({ status }) => status !== "deleted")
  return page(request, listOf(shown.reverse().map(describe)), [50, 100])
}

export const get: AccountRoute = (request) => json(describe(live(request)))

export const pause: AccountRoute = (request) => {
  const subscription = live(request)
  subscription.status = "paused"
  for (const span of subscription.spans) span.endedAt ??= request.call.now
  return noContent
}

export const resume: AccountRoute = (request) => {
  const subscription = live(request)
  if (subscription.status === "active") return noContent
  checkAccess(request)
  startRecording(request, subscription)
  return noContent
}

export const remove: AccountRoute = (request) => {
  Object.assign(known(request), { status: "deleted", spans: [] })
  return noContent
}

export const spans: AccountRoute = (request) =>
  json(
    live(request)
      .spans.toReversed()
      .map(({ id, startedAt, endedAt }) => ({
        id,
        started_at: iso(startedAt),
        ended_at: endedAt === undefined ? null : iso(endedAt)
      }))
  )

export const availability: AccountRoute = ({ account, call }) => {
  const datastream = datastreamOf(integer(call.query.get("datastream_id")))
  const ranges = recorded(subscriptionTo(account, datastream), call.now).map(({ from, to }) => ({
    from: String(from),
    to: String(to),
    rows_estimate: Number((to - from) / 100_000_000n)
  }))
  return json({ datastream, ranges, updated_at: iso(call.now) })
}
