import { Flag } from "../declaration/command.ts"

/** For every command that runs a job. Pass the input to `Job.open`. */
export const maxWaitFlag = Flag.text(
  "TIME",
  "How long to wait out an outage before stopping, such as 30s or 1h. Default: 5m"
)
