import { Flag, outFlag, sessionFlags } from "../shared/declaration/command.ts"

export const flags = {
  paginate: Flag.toggle("Print every item of every page, one JSON value a line"),
  pages: Flag.text("RANGE", "Like --paginate, for the pages 3, 2..5 or 2.."),
  raw: Flag.toggle("Send any path, and do not validate the answer"),
  out: outFlag,
  ...sessionFlags
}
