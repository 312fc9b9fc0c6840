/**
 * V8 only skims a `function` until it is called, but parses in full each arrow function at the top of a module, and
 * Effect is made of those. Writing them as `function` saves a tenth of the time to import a client.
 */
import { type ArrowFunctionExpression, type Node, parse } from "acorn"
import { recursive } from "acorn-walk"

/**
 * Outside functions and classes a module has no `this`, `super` or `arguments` for an arrow to inherit. esbuild's own
 * lowering takes every arrow, and breaks those in class fields.
 */
const topLevelArrowsOf = (code: string): ReadonlyArray<ArrowFunctionExpression> => {
  const arrows: Array<ArrowFunctionExpression> = []
  recursive(parse(code, { ecmaVersion: "latest", sourceType: "module" }), undefined, {
    ArrowFunctionExpression: (arrow) => void arrows.push(arrow),
    Function: () => {},
    Class: () => {}
  })
  return arrows.sort((a, b) => a.start - b.start)
}

/** Takes a module as esbuild writes it: there, no statement starts with an arrow, and no top-level `this` is left. */
export const withLazyArrows = (code: string): string => {
  const textOf = ({ start, end }: Node): string => code.slice(start, end)
  const arrows = topLevelArrowsOf(code)
  const parts = arrows.map(({ start, async, params, body, expression }, index) => {
    const before = code.slice(arrows[index - 1]?.end ?? 0, start)
    const block = expression ? `{return ${textOf(body)}}` : textOf(body)
    return `${before}${async ? "async " : ""}function(${params.map(textOf).join()})${block}`
  })
  return parts.join("") + code.slice(arrows.at(-1)?.end ?? 0)
}
