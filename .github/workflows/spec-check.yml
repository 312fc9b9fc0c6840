# Fails when CoinGecko's published specification, or its newest SDK, has moved away from the client.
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
      - name: Compare with the newest SDK
        if: ${{ !cancelled() }}
        run: |
          npm install --prefix "$RUNNER_TEMP/sdk" --ignore-scripts @coingecko/coingecko-typescript@latest
          pnpm spec:check --sdk "$RUNNER_TEMP/sdk/node_modules/@coingecko/coingecko-typescript"
