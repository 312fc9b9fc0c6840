import { command, type Group } from "../shared/declaration/command.ts"
import {
  accountFlags,
  catalogueFlags,
  createFlags,
  datastreamFlags,
  deleteFlags,
  exportFlags,
  instrumentFlags
} from "./flags.ts"

const aboutDatastream = "A DATASTREAM is its number, or exchange:instrument:type, such as binance:BTCUSDT:trade."
const aboutSubscription = `A SUBSCRIPTION is its id, or the DATASTREAM that it records. ${aboutDatastream}`

const subscriptions: Group = {
  name: "subscriptions",
  summary: "Start, pause and end the recording of datastreams",
  examples: ["tidegate ticksupply subscriptions list"],
  commands: [
    command({
      name: "list",
      summary: "The account's subscriptions",
      flags: accountFlags,
      examples: ["tidegate ticksupply subscriptions list --format json"],
      load: async () => (await import("./subscriptions.ts")).list
    }),
    command({
      name: "create",
      summary: "Start recording a datastream",
      details: [aboutDatastream],
      args: ["DATASTREAM"],
      flags: createFlags,
      examples: ["tidegate ticksupply subscriptions create binance:ETHUSDT:trade"],
      load: async () => (await import("./subscriptions.ts")).create
    }),
    command({
      name: "pause",
      summary: "Stop recording, and keep what was recorded",
      details: [aboutSubscription],
      args: ["SUBSCRIPTION"],
      flags: accountFlags,
      examples: ["tidegate ticksupply subscriptions pause binance:BTCUSDT:trade"],
      load: async () => (await import("./subscriptions.ts")).pause
    }),
    command({
      name: "resume",
      summary: "Record again after a pause",
      details: [aboutSubscription],
      args: ["SUBSCRIPTION"],
      flags: accountFlags,
      examples: ["tidegate ticksupply subscriptions resume binance:BTCUSDT:trade"],
      load: async () => (await import("./subscriptions.ts")).resume
    }),
    command({
      name: "delete",
      summary: "End a subscription, and erase its history for good",
      details: [
        "It asks first. Without a terminal, it needs --yes. To keep the history, pause instead.",
        aboutSubscription
      ],
      args: ["SUBSCRIPTION"],
      flags: deleteFlags,
      examples: ["tidegate ticksupply subscriptions delete binance:BTCUSDT:trade"],
      load: async () => (await import("./subscriptions.ts")).remove
    })
  ]
}

export const ticksupply: Group = {
  name: "ticksupply",
  summary: "Ticksupply's catalogue, subscriptions, exports and billing",
  details: ["Set TICKSUPPLY_API_KEY, or add --sandbox."],
  examples: [
    "tidegate ticksupply datastreams --exchange binance --instrument BTCUSDT",
    "tidegate ticksupply export binance:BTCUSDT:trade --from 2024-01-01 --to 2024-01-02 --dir ticks"
  ],
  commands: [
    command({
      name: "exchanges",
      summary: "The exchanges that can be recorded",
      flags: catalogueFlags,
      examples: ["tidegate ticksupply exchanges"],
      load: async () => (await import("./catalogue.ts")).exchanges
    }),
    command({
      name: "instruments",
      summary: "The instruments of an exchange",
      args: ["EXCHANGE"],
      flags: instrumentFlags,
      examples: ["tidegate ticksupply instruments binance --search BTC"],
      load: async () => (await import("./catalogue.ts")).instruments
    }),
    command({
      name: "datastreams",
      summary: "The streams that can be subscribed to",
      flags: datastreamFlags,
      examples: ["tidegate ticksupply datastreams --exchange binance --instrument BTCUSDT"],
      load: async () => (await import("./catalogue.ts")).datastreams
    }),
    subscriptions,
    command({
      name: "export",
      summary: "Export recorded data, wait for it, and save its files",
      details: [
        `SOURCE is a DATASTREAM, with --from and --to, or the id of an existing export. ${aboutDatastream}`,
        "A TIME is a date (its first moment, in UTC), a time such as 2024-01-01T12:00:00.123456789, or nanoseconds since 1970.",
        "After Ctrl-C or a failure, give the export's id and the same --dir to go on.",
        "Ticksupply forgets an --idempotency-key after 24 hours. A later rerun makes and bills a new export, so give it the id."
      ],
      args: ["SOURCE"],
      flags: exportFlags,
      examples: [
        "tidegate ticksupply export binance:BTCUSDT:trade --from 2024-01-01 --to 2024-01-02 --dir ticks",
        "tidegate ticksupply export 1 --from 2024-01-01T09:00 --to 2024-01-01T10:00 --schema normalized"
      ],
      load: async () => (await import("./export.ts")).run
    }),
    command({
      name: "billing",
      summary: "The account's plan, and its use in this period",
      flags: accountFlags,
      examples: ["tidegate ticksupply billing"],
      load: async () => (await import("./billing.ts")).run
    })
  ]
}
