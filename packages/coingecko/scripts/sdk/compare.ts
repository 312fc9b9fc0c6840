/**
 * How the client differs from the official SDK, one sentence for each difference. The client is meant to require less
 * of an answer than the SDK's types do, and to accept more, so only the opposite is a difference.
 */
import type { Fields, Outline, RouteOutline } from "./outline.ts"

const only = (isInSdk: boolean): string => `only the ${isInSdk ? "SDK" : "client"} has`

const compareValues = (at: string, sdk: Outline, client: Outline): ReadonlyArray<string> => {
  // The SDK takes a list as one text.
  const { kinds, values: ours } = client.item ?? client
  const theirs = sdk.values
  if (theirs === undefined) {
    const refused = sdk.kinds.filter((kind) => kind !== "string" && !kinds.includes(kind))
    return refused.map((kind) => `${at}: only the SDK takes a ${kind}`)
  }
  if (ours === undefined) return [`${at}: only the SDK lists its values`]
  return [...new Set([...theirs, ...ours])]
    .filter((value) => theirs.includes(value) !== ours.includes(value))
    .map((value) => `${at}: ${only(theirs.includes(value))} the value ${value}`)
}

const compareQueries = (path: string, sdk: Fields, client: Fields): ReadonlyArray<string> =>
  [...new Set([...sdk.keys(), ...client.keys()])].flatMap((name) => {
    const [at, theirs, ours] = [`${path}?${name}`, sdk.get(name), client.get(name)]
    if (!theirs || !ours) return `${at}: ${only(!ours)} this parameter`
    const requirer = theirs.isRequired ? "SDK" : "client"
    return [
      ...(theirs.isRequired === ours.isRequired ? [] : [`${at}: only the ${requirer} requires it`]),
      ...compareValues(at, theirs, ours)
    ]
  })

/** A schema of ours serves many routes, so a field is ours alone only if the SDK has it on none of them. */
const compareAnswers = (pairs: ReadonlyArray<readonly [sdk: RouteOutline, client: RouteOutline]>) => {
  const differences: Array<string> = []
  const ourFields = new Set<string>()
  const sharedFields = new Set<string>()

  const visit = (place: string, sdk: Outline | undefined, client: Outline | undefined): void => {
    if (!sdk || !client || [...sdk.kinds, ...client.kinds].includes("unknown")) return
    for (const kind of sdk.kinds) {
      if (!client.kinds.includes(kind)) differences.push(`${place}: only the SDK allows ${kind}`)
    }
    const at = client.name ?? place
    visit(`${at}[]`, sdk.item, client.item)
    visit(`${at}{}`, sdk.rest, client.rest)
    if (sdk.rest && !client.rest && client.fields) differences.push(`${at}: only the SDK allows any key`)
    if (!sdk.kinds.includes("object") || !client.kinds.includes("object")) return
    for (const [name, ours] of client.fields ?? []) {
      ourFields.add(`${at}.${name}`)
      if (ours.isRequired && !sdk.fields?.get(name)?.isRequired) {
        differences.push(`${at}.${name}: only the client requires it`)
      }
    }
    for (const [name, theirs] of sdk.fields ?? []) {
      const ours = client.fields?.get(name) ?? client.rest
      if (ours === undefined) differences.push(`${at}.${name}: only the SDK has this field`)
      sharedFields.add(`${at}.${name}`)
      visit(`${at}.${name}`, theirs, ours)
    }
  }

  for (const [sdk, client] of pairs) visit(client.path, sdk.response, client.response)
  const oursAlone = [...ourFields].filter((field) => !sharedFields.has(field))
  return [...differences, ...oursAlone.map((field) => `${field}: only the client has this field`)]
}

// Each side has its own names for the variables of a path.
const isSamePath = (a: RouteOutline, b: RouteOutline): boolean =>
  a.path.replace(/\{\w+\}/g, "{}") === b.path.replace(/\{\w+\}/g, "{}")

export const compare = (
  sdk: ReadonlyArray<RouteOutline>,
  client: ReadonlyArray<RouteOutline>
): ReadonlyArray<string> => {
  const pairs = client.flatMap((ours) =>
    sdk.filter((theirs) => isSamePath(theirs, ours)).map((theirs) => [theirs, ours] as const)
  )
  const paired = new Set(pairs.flat())
  const unpaired = [...sdk, ...client].filter((route) => !paired.has(route))
  return [
    ...new Set([
      ...unpaired.map((route) => `${route.path}: ${only(sdk.includes(route))} this route`),
      ...pairs.flatMap(([theirs, ours]) => compareQueries(ours.path, theirs.query, ours.query)),
      ...compareAnswers(pairs)
    ])
  ]
}
