/** Finds what a path leads to. The first pattern that fits wins, and each `*` stands for one segment. */
export const router = <A>(routes: Readonly<Record<string, A>>): ((path: string) => Match<A> | undefined) => {
  const patterns = Object.entries(routes).map(([pattern, route]) => ({ parts: pattern.split("/"), route }))
  return (path) => {
    const segments = path.replace(/\/$/, "").split("/")
    const found = patterns.find(
      ({ parts }) => parts.length === segments.length && parts.every((part, i) => part === "*" || part === segments[i])
    )
    return found && { route: found.route, params: segments.filter((_, i) => found.parts[i] === "*").map(decode) }
  }
}

export interface Match<A> {
  readonly route: A
  readonly params: ReadonlyArray<string>
}

const decode = (segment: string): string => {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/** The distinct, non-empty items of a comma list. */
export const commaList = (value: string | null | undefined): Array<string> =>
  [...new Set((value ?? "").split(",").map((item) => item.trim()))].filter((item) => item !== "")

export const integer = (value: string | null): number | undefined =>
  value !== null && /^-?\d{1,15}$/.test(value) ? Number(value) : undefined
