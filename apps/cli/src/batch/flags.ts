import {
  concurrencyFlag,
  dryRunFlag,
  encodingFlag,
  outFlag,
  restartFlag,
  sessionFlags
} from "../shared/declaration/command.ts"
import { maxWaitFlag } from "../shared/jobs/flags.ts"

export const flags = {
  out: outFlag,
  concurrency: concurrencyFlag,
  maxWait: maxWaitFlag,
  encoding: encodingFlag,
  restart: restartFlag,
  dryRun: dryRunFlag,
  ...sessionFlags
}
