import { dryRunFlag, Flag } from "../declaration/command.ts"

/** For every command that runs a job. Pass the input to `Job.open`. */
export const jobFlags = {
  concurrency: Flag.withDefault(Flag.integer("N", "Calls in flight at once", { max: 1000 }), 20),
  maxWait: Flag.text("TIME", "How long to wait out an outage before stopping, such as 30s or 1h. Default: 5m"),
  restart: Flag.toggle("Discard what an unfinished run of this command saved"),
  dryRun: dryRunFlag
}
