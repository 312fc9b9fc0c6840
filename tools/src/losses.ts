/**
 * What a listing of the public surface has lost since a release. Declarations may move and gain words; each released
 * line must still be there, under the same module, declaration and parents, with all its words in order.
 */

interface Line {
  /** The module, and the names of the lines that enclose this one. */
  readonly place: string
  readonly text: string
}

const keywords = /^(?:(?:export|declare|const|class|interface|type|function|schema|readonly|get) )*/

const tokensOf = (text: string): ReadonlyArray<string> => text.match(/"[^"]*"|[\w$-]+|[?|&]/g) ?? []

const nameOf = (text: string): string => /^tidegate(?: [a-z-]+)*|^[\w$.]+/.exec(text.replace(keywords, ""))?.[0] ?? ""

/** A short shape stands on one line, and on several once it has grown, so both are read as several. */
const unfold = (line: string): ReadonlyArray<string> => {
  // A route without parameters may gain some.
  const [, route, answer] = /^([\w.]+)\(\)(: .*)$/.exec(line) ?? []
  if (route !== undefined) return [`${route}({`, `})${answer}`]
  const [, indent = "", head, fields, tail] = /^( *)([^{]*)\{ (.*) \}(.*)$/.exec(line) ?? []
  if (fields === undefined || /^(export \{|export type \{|import )/.test(line)) return [line]
  const parts = fields.match(/(?:\{(?:\{[^{}]*\}|[^{}])*\}|\[[^\]]*\]|[^,{[])+/g) ?? []
  return [`${indent}${head}{`, ...parts.flatMap((part) => unfold(`${indent}  ${part.trim()}`)), `${indent}}${tail}`]
}

const linesOf = (listing: string): ReadonlyArray<Line> => {
  let module = ""
  const parents: Array<string> = []
  return listing
    .split("\n")
    .flatMap(unfold)
    .flatMap((line) => {
      const text = line.trim()
      if (line.startsWith("## ")) module = line.slice(3)
      if (text === "" || line.startsWith("#")) return []
      const depth = line.search(/\S/) / 2
      if (!/^[}\])]/.test(text)) parents[depth] = nameOf(text)
      const place = [module, ...parents.slice(0, depth + 1)].filter(Boolean).join(" > ")
      // Which private file a declaration comes from is no part of the surface.
      const reexported = /^export (?:type )?\{(.*)\} from "\.\/internal/.exec(text)?.[1]
      if (reexported === undefined) return [{ place, text }]
      return tokensOf(reexported)
        .filter((name) => name !== "type")
        .map((name) => ({ place: module, text: `exports ${name}` }))
    })
}

const aliasesIn = (listing: string): ReadonlyMap<string, string> =>
  new Map(
    Array.from(listing.matchAll(/^(?:export )?type (\w+) = ((?:.*\n(?=[ }]))*.*);$/gm), ([, name = "", type = ""]) => [
      name,
      type
    ])
  )

/** Naming a type changes nothing, so one that has got its name since the release is also read where it is used. */
const withNewNamesSpeltOut = (released: string, current: string): string => {
  const [older, aliases] = [aliasesIn(released), aliasesIn(current)]
  return current.replace(/^( *).*$/gm, (line, indent: string) =>
    line.replace(/(?<=: )(?:\w+\.)?(\w+)/g, (reference, name: string) =>
      older.has(name) ? reference : (aliases.get(name)?.replaceAll("\n", `\n${indent}`) ?? reference)
    )
  )
}

const holdsInOrder = (all: ReadonlyArray<string>, some: ReadonlyArray<string>): boolean =>
  all.reduce((found, token) => (token === some[found] ? found + 1 : found), 0) === some.length

const isClosedUnion = (text: string): boolean => /^export type \w+ = [^{(]*\||Schema\.Union</.test(text)

const alternatives = (text: string): number => text.split(/\||, typeof /).length

/** A new member of a named union breaks exhaustive matches, so it counts as a loss too. */
const keeps = (current: string, released: string): boolean =>
  holdsInOrder(tokensOf(current), tokensOf(released)) &&
  !(isClosedUnion(released) && alternatives(current) > alternatives(released))

/** The released lines that `current` does not keep, each as `place: line`. */
export const lossesOf = (released: string, current: string): ReadonlyArray<string> => {
  const kept = new Map<string, Array<string>>()
  const lines = [current, withNewNamesSpeltOut(released, current)].flatMap(linesOf)
  for (const { place, text } of lines) kept.set(place, [...(kept.get(place) ?? []), text])
  return linesOf(released)
    .filter(({ place, text }) => tokensOf(text).length > 0 && !kept.get(place)?.some((line) => keeps(line, text)))
    .map(({ place, text }) => `${place}: ${text}`)
}
