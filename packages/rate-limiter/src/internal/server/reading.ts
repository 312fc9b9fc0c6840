/** What the server says of one of its windows. */
export interface Reading {
  readonly name: string
  /** Undefined where the server does not say which window it describes. */
  readonly span: number | "month" | undefined
  readonly limit: number | undefined
  readonly remaining: number | undefined
  readonly resetIn: number | undefined
}

/** With lower-case names. */
export type Headers = Readonly<Record<string, string | undefined>>

export const count = (text: string | undefined): number | undefined => {
  const value = Number.parseFloat(text ?? "")
  return Number.isFinite(value) ? Math.max(0, value) : undefined
}
