import { type Command, command } from "../shared/declaration/command.ts"
import { flags } from "./flags.ts"

export const sandbox: Command = command({
  name: "sandbox",
  summary: "Serve stand-ins for every provider on this machine",
  details: [
    "Prints the settings that point Tidegate, or any other client, at the stand-ins, and serves until Ctrl-C. " +
      "To run one command on simulated data, add --sandbox to it instead."
  ],
  flags,
  examples: [
    "tidegate sandbox --port 8400",
    "tidegate sandbox --limits 40/2s --latency 5..30ms --faults serverError=0.05"
  ],
  load: async () => (await import("./handler.ts")).run
})
