# Fails when CoinGecko's published specification differs from the one that the client was generated from.
name: CoinGecko specification

on:
  schedule:
    - cron: "23 5 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  drift:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: pnpm install --frozen-lockfile
      - run: pnpm spec:check https://raw.githubusercontent.com/coingecko/coingecko-api-oas/HEAD/pro-api.json
