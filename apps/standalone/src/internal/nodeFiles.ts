import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as Layer from "effect/Layer"

/** Outside Node, the build puts a module without one in the place of this. */
export const layer: Layer.Layer<FileSystem | Path> | undefined = Layer.merge(NodeFileSystem.layer, NodePath.layer)
