/**
 * A table's columns, with a sample of what each holds.
 */
import type { Role } from "../titles.ts"

export interface Column {
  readonly index: number
  readonly title: string
  readonly role: Role | undefined
  /** The filled cells of the first rows. */
  readonly values: ReadonlyArray<string>
}

export type Columns = ReadonlyArray<Column>

export const mostly = ({ values }: Column, test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 > values.length

export const having = (columns: Columns, ...roles: ReadonlyArray<Role | undefined>): Columns =>
  columns.filter(({ role }) => roles.includes(role))

export const has = (columns: Columns, role: Role): boolean => columns.some((column) => column.role === role)
