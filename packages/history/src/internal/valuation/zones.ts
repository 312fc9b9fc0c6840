/**
 * Where a statement says which time zone it is in.
 */
import type { Row } from "@tidegate/tokens/unstable/Table"

const offset = "(?:(?:UTC|GMT) ?|(?<=\\())[+-]\\d\\d?(?::?\\d\\d)?|(?<![+-])[+-]\\d\\d:?\\d\\d"
const region = "(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[\\w/-]+"
const stated = new RegExp(`(?<![a-z])(?:${offset}|(?:UTC|GMT)(?! ?[+-])|${region})(?![a-z\\d]|[.,]\\d)`, "i")

/** The `UTC+8` of `Time (UTC+8)`. */
export const zoneIn = (text: string): string | undefined =>
  stated.exec(
    text
      .replaceAll("−", "-")
      .replace(/(UTC|GMT)(?=[A-Z])|(?<=[a-z])(UTC|GMT)/g, " $1$2 ")
      .replace(/ +/g, " ")
  )?.[0]

/** `Time (CET)` may or may not follow summer time, and `Local time` could be anywhere. A format is no zone. */
export const hasVagueZone = (title: string): boolean =>
  /local|utc|gmt|\((?![^)]*(?:yy|hh|24|iso))/i.test(title) || /\b(?:[A-Z]{1,2}[SDE]T|[ECMP]T|MSK|MES?Z)\b/.test(title)

export const isZoneTitle = (title: string): boolean => /^(?:time[ _-]?zone|tz|zeitzone|utc[ _]?offset)$/i.test(title)

/** What follows `Time zone:` above the header. */
export const zoneAbove = (preamble: ReadonlyArray<Row>): string | undefined =>
  preamble.map(({ cells }) => /(?:time ?zone|zeitzone)[\s:=,]+([^,;]+)/i.exec(cells.join(","))?.[1]).find(Boolean)

/** Beside a time, each of these stands for one offset. CST, IST and BST stand for several. */
const offsets = new Map(
  Object.entries({
    "+00:00": "WET",
    "+01:00": "CET MEZ WEST",
    "+02:00": "CEST MESZ EET SAST",
    "+03:00": "EEST MSK",
    "+08:00": "HKT SGT AWST",
    "+09:00": "JST KST",
    "+10:00": "AEST",
    "+11:00": "AEDT",
    "+12:00": "NZST",
    "+13:00": "NZDT",
    "-04:00": "EDT",
    "-05:00": "EST",
    "-06:00": "MDT",
    "-07:00": "MST PDT",
    "-08:00": "PST"
  }).flatMap(([hours, names]) => names.split(" ").map((name) => [name, hours] as const))
)

/** The text with an offset in place of a closing abbreviation. */
export const withOffset = (text: string): string => text.replace(/\b[A-Z]{3,4}$/, (name) => offsets.get(name) ?? name)
