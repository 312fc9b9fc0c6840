name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The checks of released programs and stores read earlier commits.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      # .ci/run fetches Node 22 and 26 itself, for the checks that need them.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # The recordings and specifications are other people's data, so they are kept in an archive of their own.
      - name: Fetch the reference data
        env:
          ARCHIVE: ${{ secrets.REFERENCE_ARCHIVE_URL }}
        run: |
          mkdir "$RUNNER_TEMP/reference"
          curl -fsSL "$ARCHIVE" | tar -xz -C "$RUNNER_TEMP/reference"
          echo "TIDEGATE_REFERENCE=$RUNNER_TEMP/reference" >> "$GITHUB_ENV"
      - run: bash .ci/run
