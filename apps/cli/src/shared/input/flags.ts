/**
 * The flags by which every command is given files of tokens.
 */
import { encodingFlag, Flag } from "../declaration/command.ts"

export const tableFlags = {
  column: Flag.repeated(
    Flag.text("COLUMN", "The column that holds the tokens, by title or number; by default it is found")
  ),
  encoding: encodingFlag
}

export const tokenFlags = {
  file: Flag.repeated(
    Flag.withAlias(
      Flag.file("FILE", "A watchlist or an export: a plain list, CSV, JSON or .xlsx; - is standard input"),
      "f"
    )
  ),
  ...tableFlags
}
