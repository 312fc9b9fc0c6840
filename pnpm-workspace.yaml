packages:
  - apps/*
  - packages/*
  - tools

verifyDepsBeforeRun: install

# npm must be able to read the root package.json, to install the command from git, and it knows neither catalog: nor
# workspace:. So tools/ declares what scripts and tests use, and this makes it visible from the root.
publicHoistPattern:
  - "@tidegate/*"
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@coingecko/coingecko-typescript"
  - "@effect/platform"
  - "@effect/platform-node"
  - "@effect/vitest"
  - "@types/node"
  - effect
  - esbuild
  - playwright-core
  - publint
  - tsx
  - turbo
  - typescript
  - vite
  - vitest

# These ship their binaries in their packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract

catalog:
  "@arethetypeswrong/cli": ^0.18.5
  "@biomejs/biome": 2.6.11
  "@changesets/cli": ^2.31.1
  "@coingecko/coingecko-typescript": 8.2.0
  "@effect/cli": ^0.77.2
  "@effect/experimental": ^0.61.0
  "@effect/opentelemetry": ^0.64.1
  "@effect/platform": ^0.97.2
  "@effect/platform-node": ^0.108.2
  "@effect/printer": ^0.51.0
  "@effect/printer-ansi": ^0.51.0
  "@effect/sql": ^0.52.1
  "@effect/sql-pg": ^0.53.0
  "@effect/vitest": ^0.30.0
  "@noble/hashes": ^1.8.0
  "@opentelemetry/api": ~1.9.0
  "@types/node": ^20.19.0
  "@typescript/typescript6": ^6.0.2
  acorn: ^8.19.2
  acorn-walk: ^8.3.5
  bottleneck: ^2.19.5
  csv-parse: ^7.0.3
  csv-stringify: ^6.9.0
  effect: ^3.22.2
  esbuild: ^0.28.2
  fflate: ^0.8.3
  https-proxy-agent: ^9.1.0
  ioredis: ^5.11.1
  libsql: ^0.4.7
  lossless-json: ^4.3.3
  p-queue: ^8.1.1
  playwright-core: ^1.66.1
  publint: ^0.3.25
  read-excel-file: ^9.3.17
  string-width: ^7.2.0
  tsx: ^4.23.16
  turbo: ^2.11.14
  typescript: ^7.0.2
  vite: ^6.4.6
  vitest: ^3.2.7

# For packages/effect4 alone. Its tests also declare a provider, for which they need Effect 3 under another name.
catalogs:
  effect4:
    effect: ^4.2.1
    effect3: npm:effect@^3.22.2
