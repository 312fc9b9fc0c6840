/**
 * `RateLimit` and `RateLimit-Policy`, in each form that the IETF draft has given them:
 *
 *     RateLimit-Policy: "burst";q=100;w=60     RateLimit: "burst";r=50;t=30    (later, a=50;w=30)
 *     RateLimit-Policy: 100;w=60               RateLimit: limit=100, remaining=50, reset=30
 */
import { count, type Headers, type Reading } from "./reading.ts"

interface Item {
  readonly name: string
  readonly parameters: ReadonlyMap<string, string>
}

// What a server says is stored, so it is bounded.
const mostItems = 8
const longestField = 2000

// Split at commas and at semicolons, but not inside quotes.
const listItem = /(?:"(?:[^"\\]|\\.)*"|[^",])+/g
const itemPart = /(?:"(?:[^"\\]|\\.)*"|[^";])+/g

const unquoted = (text = ""): string => text.trim().replace(/^"(.*)"$/, "$1")

const parametersOf = (pairs: ReadonlyArray<string>): Item["parameters"] =>
  new Map(pairs.map((pair) => pair.split("=")).map(([key, value]) => [unquoted(key), unquoted(value)]))

const membersOf = (field = ""): ReadonlyArray<string> =>
  (field.slice(0, longestField).match(listItem) ?? []).slice(0, mostItems)

const itemsOf = (field: string | undefined): ReadonlyArray<Item> =>
  membersOf(field).map((member) => {
    const [name, ...pairs] = member.match(itemPart) ?? []
    return { name: unquoted(name), parameters: parametersOf(pairs) }
  })

const millis = (seconds: string | undefined): number | undefined => {
  const value = count(seconds)
  return value === undefined ? undefined : value * 1000
}

/** The length of the window that a policy of the form `100;w=60` gives to this limit. */
export const spanOfLimit = (policies: string, limit: number | undefined): number | undefined =>
  millis(
    itemsOf(policies)
      .find(({ name, parameters }) => count(name) === limit && parameters.has("w"))
      ?.parameters.get("w")
  ) || undefined

const readDictionary = (fields: Item["parameters"], policies = ""): Reading => {
  const limit = count(fields.get("limit")) || undefined
  const remaining = count(fields.get("remaining"))
  return {
    name: "ratelimit",
    span: spanOfLimit(policies, limit),
    limit,
    remaining,
    resetIn: millis(fields.get("reset"))
  }
}

const readPolicy = (name: string, policy?: Item["parameters"], use?: Item["parameters"]): ReadonlyArray<Reading> => {
  // A quota of bytes, or of calls in flight, says nothing about calls in a window.
  if (!/^requests?$/.test(policy?.get("qu") ?? "requests")) return []
  const span = millis(policy?.get("w")) || undefined
  const limit = (span && count(policy?.get("q"))) || undefined
  const remaining = count(use?.get("r") ?? use?.get("a"))
  if (limit === undefined && remaining === undefined) return []
  const resetIn = millis(use?.get("t") ?? use?.get("w"))
  return [{ name: `policy ${name.slice(0, 64)}`, span, limit, remaining, resetIn }]
}

export const readIetfHeaders = ({ ratelimit, "ratelimit-policy": policy }: Headers): ReadonlyArray<Reading> => {
  if (ratelimit === undefined && policy === undefined) return []
  const dictionary = parametersOf(membersOf(ratelimit))
  if (dictionary.has("remaining") || dictionary.has("limit")) return [readDictionary(dictionary, policy)]
  const byName = (field: string | undefined) => new Map(itemsOf(field).map((item) => [item.name, item.parameters]))
  const policies = byName(policy)
  const uses = byName(ratelimit)
  return [...new Set([...policies.keys(), ...uses.keys()])].flatMap((name) =>
    readPolicy(name, policies.get(name), uses.get(name))
  )
}
