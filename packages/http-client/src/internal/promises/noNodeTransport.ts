/**
 * What `#node-transport` is outside Node. It also gives that import its type, so that no Node types are needed here.
 */
import type { HttpClient } from "@effect/platform/HttpClient"
import type * as Layer from "effect/Layer"

export const layer: Layer.Layer<HttpClient> | undefined = undefined
