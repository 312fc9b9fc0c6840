/**
 * The table of docs/install.md: which tarballs each package needs besides the core.
 */
import { effect3Libraries } from "../workspace.ts"

export interface Row {
  readonly packages: ReadonlyArray<string>
  readonly needs: ReadonlyArray<string>
}

export const core: ReadonlyArray<string> = ["http-client", "rate-limiter", "retry", "paginator", "cache"]

const namesIn = (cell = ""): ReadonlyArray<string> => [...cell.matchAll(/`([\w-]+)`/g)].map(([, name = ""]) => name)

export const rowsIn = (page: string): ReadonlyArray<Row> =>
  [...page.matchAll(/^\| (`.*?)\|(.*)\|$/gm)].map(([, packages, needs]) => ({
    packages: namesIn(packages),
    needs: namesIn(needs)
  }))

const requiredBy = (name: string): ReadonlyArray<string> =>
  (effect3Libraries.find((library) => library.name === name)?.requires ?? []).flatMap((next) => [
    next,
    ...requiredBy(next)
  ])

/** Where the table differs from the manifests. */
export const mistakesIn = (rows: ReadonlyArray<Row>): ReadonlyArray<string> =>
  effect3Libraries.flatMap(({ name }) => {
    const needs = [...new Set(requiredBy(name))].filter((other) => !core.includes(other)).sort()
    const listed = core.includes(name) ? [] : rows.find(({ packages }) => packages.includes(name))?.needs
    return listed?.toSorted().join() === needs.join()
      ? []
      : [`docs/install.md must say that ${name} needs the core and ${needs.join(", ") || "nothing else"}.`]
  })
