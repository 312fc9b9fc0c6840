import { Flag, reportFormatFlag } from "../shared/declaration/command.ts"

export const clearFlags = { sandbox: Flag.toggle("Use the cache of simulated runs") }

export const statsFlags = { format: reportFormatFlag, ...clearFlags }
