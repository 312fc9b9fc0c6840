import { Flag, reportFormatFlag, sessionFlags } from "../shared/declaration/command.ts"

export const flags = {
  format: reportFormatFlag,
  limit: Flag.withDefault(Flag.integer("N", "The most coins to show", { max: 1000 }), 25),
  ...sessionFlags
}
