import { reportFormatFlag, sandboxFlag } from "../shared/declaration/command.ts"

export const flags = { format: reportFormatFlag, sandbox: sandboxFlag }
