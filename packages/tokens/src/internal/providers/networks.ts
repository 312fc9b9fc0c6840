/**
 * The spellings of chains beyond the built-in table, from GeckoTerminal's `/networks` and CoinGecko's `/asset_platforms`.
 */
import type { CoinGecko } from "@tidegate/coingecko"
import type { GeckoTerminal } from "@tidegate/geckoterminal"
import type { ApiError } from "@tidegate/http-client/ApiError"
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Caller } from "../../unstable/Calls.ts"
import { builtIn, type Chains } from "../../unstable/Chains.ts"
import { squash } from "../reading/text.ts"
import type { Sources } from "./sources.ts"

interface Spelling {
  /** CoinGecko's. */
  readonly chain: string
  readonly network?: string
  readonly names: ReadonlyArray<string | null | undefined>
}

const withSpellings = (spellings: ReadonlyArray<Spelling>): Chains => {
  // Of equal keys the last stays, so ids outrank names.
  const bySpelling = new Map([
    ...spellings
      .flatMap(({ chain, names }) => names.flatMap((name) => (name ? [[squash(name), chain] as const] : [])))
      .reverse(),
    ...spellings.flatMap(({ chain, network }) => (network ? [[squash(network), chain] as const] : [])),
    ...spellings.map(({ chain }) => [squash(chain), chain] as const)
  ])
  const byChain = new Map(spellings.toReversed().map((one) => [one.chain, one]))
  const learnt = (chain: string) => (builtIn.isKnown(chain) ? undefined : byChain.get(chain))
  return {
    of: (name) => {
      const chain = builtIn.of(name)
      return builtIn.isKnown(chain) ? chain : (bySpelling.get(squash(name)) ?? chain)
    },
    isKnown: (chain) => builtIn.isKnown(chain) || learnt(chain)?.network !== undefined,
    atGeckoTerminal: (chain) => learnt(chain)?.network ?? builtIn.atGeckoTerminal(chain),
    // DexScreener publishes no list. Its ids are mostly the chain's plain name, run together.
    atDexScreener: (chain) => squash(learnt(chain)?.names[0] ?? "") || builtIn.atDexScreener(chain),
    atBirdeye: builtIn.atBirdeye
  }
}

const kept = { ttl: "24 hours", staleOnError: true, onBadRows: () => {} } as const

const remembered = Duration.toMillis("1 minute")

/** A failure gives no spellings, and is remembered too: asking again and again would open the provider's breaker. */
const briefly = (load: Effect.Effect<ReadonlyArray<Spelling>, ApiError>): Effect.Effect<ReadonlyArray<Spelling>> => {
  let last: { readonly spellings: ReadonlyArray<Spelling>; readonly at: number } | undefined
  return Effect.unsafeMakeSemaphore(1).withPermits(1)(
    Effect.gen(function* () {
      if (last === undefined || (yield* Clock.currentTimeMillis) - last.at >= remembered) {
        last = { spellings: yield* Effect.orElseSucceed(load, () => []), at: yield* Clock.currentTimeMillis }
      }
      return last.spellings
    })
  )
}

export const makeChains = (
  coingecko: CoinGecko.Service,
  geckoterminal: GeckoTerminal.Service,
  calls: { readonly coingecko: Caller; readonly geckoterminal: Caller }
): Sources["chains"] => {
  const networks = calls
    .geckoterminal((options) => Stream.runCollect(geckoterminal.networks.list.items({}, { ...options, ...kept })))
    .pipe(
      Effect.map((all) =>
        [...all].map(
          ({ id, attributes }): Spelling => ({
            chain: builtIn.of(attributes.coingecko_asset_platform_id || id),
            network: id,
            names: [attributes.name]
          })
        )
      ),
      briefly
    )
  const platforms = calls
    .coingecko((options) => coingecko.assetPlatforms.list({}, { ...options, ...kept }))
    .pipe(
      Effect.map((all) =>
        all
          .filter(({ id }) => id !== "")
          .map(
            ({ id, name, shortname, chain_identifier }): Spelling => ({
              chain: builtIn.of(id),
              names: [name, shortname, chain_identifier?.toString()]
            })
          )
      ),
      briefly
    )

  return Effect.fnUntraced(function* (given) {
    const names = [...given]
    const knowsAll = (chains: Chains) => names.every((name) => chains.isKnown(chains.of(name)))
    if (knowsAll(builtIn)) return builtIn
    // GeckoTerminal's list costs no credit, so it is asked first.
    const first = yield* networks
    const chains = withSpellings(first)
    return knowsAll(chains) ? chains : withSpellings([...first, ...(yield* platforms)])
  })
}
