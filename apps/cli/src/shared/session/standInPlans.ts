/**
 * Under `--sandbox`, each stand-in is on the plan that the settings name, as the user's own key would be.
 */
import * as Setting from "@tidegate/http-client/unstable/Setting"
import type * as SandboxOptions from "@tidegate/sandbox/SandboxOptions"
import { environment } from "./settings.ts"

const withPlans = {
  coingecko: () => import("@tidegate/coingecko/CoinGecko"),
  birdeye: () => import("@tidegate/birdeye/Birdeye"),
  coinranking: () => import("@tidegate/coinranking/Coinranking")
}

/** An unknown name is left to the client, which refuses it with the choices. */
export const withSetPlans = async (options: SandboxOptions.Options): Promise<SandboxOptions.Options> => {
  const settings = environment()
  const providers = { ...options.providers }
  for (const name of Object.keys(withPlans) as Array<keyof typeof withPlans>) {
    const setting = `${name.toUpperCase()}_PLAN`
    const plan = Setting.clean(settings.get(setting) ?? "", setting).toLowerCase()
    if (plan === "" || plan === "keyless") continue
    if ((await withPlans[name]()).provider.plans?.includes(plan)) providers[name] = { plan, ...providers[name] }
  }
  return { ...options, providers }
}
