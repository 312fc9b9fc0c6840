import { encodingFlag, outFlag, sessionFlags } from "../shared/declaration/command.ts"
import { jobFlags } from "../shared/jobs/flags.ts"

export const flags = {
  out: outFlag,
  encoding: encodingFlag,
  ...jobFlags,
  ...sessionFlags
}
