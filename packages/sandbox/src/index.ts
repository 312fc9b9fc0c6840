export * as GroundTruth from "./GroundTruth.ts"
export * as Sandbox from "./Sandbox.ts"
export * as SandboxOptions from "./SandboxOptions.ts"
