import { Flag, reportFormatFlag } from "../shared/declaration/command.ts"

export const flags = { format: reportFormatFlag, sandbox: Flag.toggle("Show the credits of simulated runs") }
