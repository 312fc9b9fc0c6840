import type * as Redacted from "effect/Redacted"

/** A file on offer. */
export interface File {
  /** The same in every listing, and always for the same bytes. */
  readonly id: string
  /** As the provider gave it. It is made safe before use. */
  readonly name: string
  readonly bytes: number
  readonly url: Redacted.Redacted
}
