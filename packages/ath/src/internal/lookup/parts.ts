/**
 * The parts of the service, which every look-up uses.
 */
import type * as Tokens from "@tidegate/tokens/Tokens"
import type { SourceClient } from "../sources/sourceClient.ts"
import type { Spellings } from "../sources/spellings.ts"
import type { HighStore } from "../storage/highStore.ts"
import type { LastGood } from "../storage/lastGood.ts"
import type { RowCache } from "../storage/rowCache.ts"
import type { Locator } from "./locate.ts"

export interface Parts {
  readonly tokens: Tokens.Service
  readonly spellings: Spellings
  readonly sources: ReadonlyArray<SourceClient>
  readonly locator: Locator
  readonly highStore: HighStore
  readonly rowCache: RowCache
  readonly lastGood: LastGood
  readonly now: () => number
}
