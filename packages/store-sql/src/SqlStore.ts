/**
 * The SQL stores as the settings choose them: SQLite with nothing to set up, or PostgreSQL. Only the chosen driver is
 * loaded.
 */
import { existsSync } from "node:fs"
import { homedir } from "node:os"
import { join } from "node:path"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { DatabaseError } from "./internal/database.ts"
import { hasQuotesOrComment, setting } from "./internal/setting.ts"
import type { Options, Stores } from "./internal/stores.ts"

export { DatabaseError } from "./internal/database.ts"
export type { Options, Stores } from "./internal/stores.ts"

const chosenHome: Config.Config<string | undefined> = Config.validate(setting("TIDEGATE_HOME"), {
  message: "TIDEGATE_HOME has quotes or a comment around it. Remove them, or create a folder of just that name.",
  validation: (path) => path === undefined || !hasQuotesOrComment(path) || existsSync(path)
})

/** The folder of the SQLite file: `TIDEGATE_HOME`, or `tidegate` in the platform's folder for user data. */
export const home: Config.Config<string> = Config.map(
  Config.all([chosenHome, setting("XDG_DATA_HOME"), setting("LOCALAPPDATA")]),
  ([chosen, xdg, localAppData]) => {
    // `~` and `$HOME` arrive unexpanded from .env files and crontabs.
    if (chosen !== undefined) return chosen.replace(/^(~|\$HOME|\$\{HOME\})(?=$|[/\\])/, () => homedir())
    if (process.platform === "win32") return join(localAppData ?? join(homedir(), "AppData", "Local"), "tidegate")
    if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "tidegate")
    return join(xdg ?? join(homedir(), ".local", "share"), "tidegate")
  }
)

/** PostgreSQL where `TIDEGATE_DATABASE_URL` is set; otherwise `tidegate.db` in {@link home}. */
export const layerConfig = (options: Options = {}): Layer.Layer<Stores, DatabaseError | ConfigError> =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      const url = yield* setting("TIDEGATE_DATABASE_URL")
      if (url !== undefined) {
        const { layer } = yield* Effect.promise(() => import("./PostgresStore.ts"))
        return layer({ ...options, url: Redacted.make(url) })
      }
      const { layer } = yield* Effect.promise(() => import("./SqliteStore.ts"))
      return layer({ ...options, path: join(yield* home, "tidegate.db") })
    })
  )
