/**
 * The Ticksupply client, with promises and async iterables.
 */
import type * as PromiseClient from "@tidegate/http-client/PromiseClient"
import type * as Ticksupply from "@tidegate/ticksupply/Ticksupply"
import * as Layer from "effect/Layer"

export type { Gap, Progress, Request, Result, RunOptions, Saved, WaitOptions } from "@tidegate/ticksupply/Exports"
export { DownloadFailed, ExportFailed } from "@tidegate/ticksupply/Exports"
export type * as Schemas from "@tidegate/ticksupply/Schemas"

/** What `makePromise` takes. What is left out is read from the environment. */
export type Options = PromiseClient.Options<Ticksupply.Options>

/** What `makePromise` gives. */
export type Client = PromiseClient.PromiseClient<Ticksupply.Service>

/** A client with promises and async iterables. `exports.run` saves its files with Node's file system. */
export const makePromise = async (options?: Options): Promise<Client> => {
  const [{ makePromise: make }, files] = await Promise.all([
    import("@tidegate/ticksupply/Ticksupply"),
    import("#node-files")
  ])
  const layer = options?.layer ?? Layer.empty
  // Wrong options are passed on as they are, to be refused in the words of any client.
  const isValid = typeof (options ?? {}) === "object" && Layer.isLayer(layer as unknown)
  return make(isValid ? { ...options, layer: Layer.merge(files.layer ?? Layer.empty, layer) } : options)
}
