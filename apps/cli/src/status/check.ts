import type { Reported } from "@tidegate/status/KeyCheck"
import { toCliError } from "../shared/errors.ts"

/** One row of the report. */
export interface Check {
  readonly kind: "provider" | "store" | "network" | "setting"
  readonly name: string
  readonly status: "ok" | "failed" | "untried"
  /** For a failure, its cause and remedy. */
  readonly message: string | null
  /** The values in force, defaults included, by the name of their setting. A key is only "set". */
  readonly settings: Readonly<Record<string, string>>
  /** Tidegate's own count for this month. */
  readonly credits?: {
    readonly used: number | null
    readonly cap: number | null
    readonly budget: number | null
  } | null
  readonly reported?: { readonly [Name in keyof Reported]-?: Exclude<Reported[Name], undefined> | null } | null
}

export type Outcome = Pick<Check, "status" | "message">

export const ok: Outcome = { status: "ok", message: null }
export const untried = (message: string): Outcome => ({ status: "untried", message })
export const failed = (error: unknown): Outcome => ({ status: "failed", message: toCliError(error).message })

/** Without those that have no value. */
export const inForce = (settings: Readonly<Record<string, string | number | undefined>>): Check["settings"] =>
  Object.fromEntries(
    Object.entries(settings).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]))
  )
