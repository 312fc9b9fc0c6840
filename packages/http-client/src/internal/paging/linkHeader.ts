/**
 * Reads the `Link` header of RFC 8288.
 */
const link = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^,"])*)/g
const parameter = /;\s*([\w*-]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^;\s]*)/g

const relationsOf = (parameters: string): ReadonlyArray<string> => {
  const [, , value = ""] = [...parameters.matchAll(parameter)].find(([, name]) => name?.toLowerCase() === "rel") ?? []
  return value.replaceAll('"', "").toLowerCase().split(/\s+/)
}

export const readLinkHeader = (header = ""): { readonly next: string | null; readonly previous: string | null } => {
  const links = [...header.matchAll(link)].map(([, url = "", rest = ""]) => ({ url, relations: relationsOf(rest) }))
  const find = (...names: ReadonlyArray<string>): string | null =>
    links.find(({ relations }) => names.some((name) => relations.includes(name)))?.url.trim() ?? null
  return { next: find("next"), previous: find("prev", "previous") }
}
