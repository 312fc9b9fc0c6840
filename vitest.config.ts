import { availableParallelism } from "node:os"
import { defineConfig } from "vitest/config"

// Tests import packages by name; this condition resolves those names to the sources.
const conditions = ["@tidegate/source", "node"]

// Many tests wait for a server or a child process, so one more worker than cores keeps them all busy.
const workers = availableParallelism() + 1

export default defineConfig({
  root: import.meta.dirname,
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tools/test/*.test.ts"],
    globalSetup: "test-support/globalSetup.ts",
    // Loading Effect and the sources anew for each file would take a third of the run. Tests undo what they change.
    isolate: false,
    unstubGlobals: true,
    unstubEnvs: true,
    restoreMocks: true,
    maxWorkers: workers,
    // With fewer, the pool ends a worker between two files, and the run with it.
    minWorkers: workers,
    // The long simulations make much short-lived garbage.
    poolOptions: { forks: { execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"] } },
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
