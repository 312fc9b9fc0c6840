/**
 * The types that the methods of every client take and give.
 */
export type {
  BadRow,
  CallOptions,
  Info,
  Page,
  PathOptions,
  PathReply,
  Reply,
  WalkOptions
} from "@tidegate/http-client/Client"
export type { Result as LookupResult } from "@tidegate/http-client/Lookup"
