/**
 * What a user can do about an error, where the provider's declaration does not say.
 */
import type { ApiError } from "../../ApiError.ts"
import { settingName } from "../configuring/config.ts"
import type { Connection } from "../configuring/connection.ts"

export const checkAddress = ({ info }: Connection): string => `Check ${settingName(info.provider, "BASE_URL")}.`

export const setKey = ({ info, isKeySettingUnread }: Connection): string => {
  const setting = settingName(info.provider, "API_KEY")
  return isKeySettingUnread
    ? `${setting} is set, but this client does not read settings: make it with layerConfig, or pass apiKey.`
    : `Set ${setting}.`
}

export const versionPathOf = ({ settings }: Connection): string => settings.baseUrl.replace(/^\w+:\/\/[^/]*|\/+$/g, "")

/** The usual slip in a base URL is to leave out the version path, after which nothing is found. */
const whenNotFound = (connection: Connection): string => {
  const { baseUrl, info } = connection
  const versionPath = versionPathOf(connection)
  return baseUrl.endsWith(versionPath)
    ? "Check the id and the path."
    : `Check the id and the path, and whether ${settingName(info.provider, "BASE_URL")} should end in ${versionPath}.`
}

/** For a connection that failed in a way that may pass. */
export const whenUnreachable = ({ baseUrl, info, settings }: Connection): string =>
  baseUrl === settings.baseUrl
    ? "Try again later. If it lasts, check the network, and whether it needs a proxy (HTTPS_PROXY)."
    : `Try again later. If it lasts, check ${settingName(info.provider, "BASE_URL")}, which is ${info.baseUrl}.`

export const defaultRemedy = (connection: Connection, tag: ApiError["_tag"]): string | undefined => {
  const { provider, hasKey } = connection.info
  switch (tag) {
    case "RateLimited":
      return `Try again later, or lower ${settingName(provider, "RATE_LIMIT")}.`
    case "QuotaSpent":
      return "Wait for the next period, or add credits to the plan."
    case "Unauthorized":
      if (hasKey && connection.credentials.isUnsent)
        return "The key is not sent: declare its place in the provider's auth."
      return hasKey ? `Check ${settingName(provider, "API_KEY")}.` : setKey(connection)
    case "Blocked":
      return "Check what the account may do, and whether this network is allowed."
    case "PlanLimit":
      return "Ask for less, or use a plan that covers it."
    case "NotFound":
      return whenNotFound(connection)
    case "Unavailable":
      return "Try again later."
    case "Timeout":
      return "Try again later, or raise the timeout (TIDEGATE_TIMEOUT)."
    default:
      return undefined
  }
}
