/**
 * The whole of an export in one call, `exports.run`: what it takes, reports and gives.
 */
import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import type { ApiError } from "@tidegate/http-client/ApiError"
import type * as Download from "@tidegate/http-client/Download"
import type * as Poll from "@tidegate/http-client/Poll"
import type * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { NewExport } from "./internal/routes.ts"
import type { ExportJob } from "./Schemas.ts"

export { DownloadFailed, type Saved } from "@tidegate/http-client/Download"

/** The export failed or was cancelled. `reason` is Ticksupply's own, where it gave one. */
export class ExportFailed extends Schema.TaggedError<ExportFailed>()("ExportFailed", {
  message: Schema.String,
  id: Schema.String,
  status: Schema.Literal("failed", "canceled"),
  reason: Schema.optional(Schema.String)
}) {}

/** What to export, as `exports.create` takes it. */
export type Request = typeof NewExport.Type

/** A period that the account did not record, in nanoseconds. `to` is exclusive. */
export interface Gap {
  readonly from: bigint
  readonly to: bigint
}

/** How far an export has come. The first report of a new export gives its id. */
export type Progress =
  { readonly _tag: "Status"; readonly job: ExportJob } | ({ readonly _tag: "Download" } & Download.Progress)

/** What `exports.wait` takes. */
export interface WaitOptions {
  /** The pauses between looks at the export. Default: from 1 second, doubling up to 15. */
  readonly poll?: Poll.Options | undefined
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

/** What `exports.run` takes. */
export interface RunOptions extends WaitOptions, Download.Options {
  /**
   * A UUID. With the same one, a run within 24 hours finds the first run's export. Ticksupply then forgets the key, and
   * a later run makes and bills a new export, so give that run the export's `id`. Default: a new one.
   */
  readonly idempotencyKey?: string | undefined
}

/** A finished export, on disk. */
export interface Result {
  readonly job: ExportJob
  /** In the order in which Ticksupply lists them. */
  readonly files: ReadonlyArray<Download.Saved>
  /** The parts of the range that the files lack. Undefined where that could not be found out. */
  readonly gaps: ReadonlyArray<Gap> | undefined
}

/** The methods that the client has in `exports`, beside the routes. */
export interface Methods {
  /** Polls an export until it has succeeded. */
  readonly wait: (
    params: { readonly id: string },
    options?: WaitOptions
  ) => Effect.Effect<ExportJob, ApiError | ExportFailed>
  /** Creates an export or takes up an existing one, waits for it, and saves its files. */
  readonly run: (
    params: Request | { readonly id: string },
    options: RunOptions
  ) => Effect.Effect<Result, ApiError | ExportFailed | Download.DownloadFailed, FileSystem | Path>
}
