import { defineConfig } from "vitest/config"

// Tests import packages by name; this condition resolves those names to the sources.
const conditions = ["@tidegate/source", "node"]

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tools/test/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
})
