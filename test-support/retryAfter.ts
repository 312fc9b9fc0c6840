import { onTestFinished } from "vitest"

const dates = (time: string) => [
  `Tue, 06 Oct 2026 ${time} GMT`,
  `Tuesday, 06-Oct-26 ${time} GMT`,
  `Tue Oct  6 ${time} 2026`
]

/** Headers that all ask for a wait of 30 seconds: each form of RFC 9110, beside each form of `Date`. */
export const thirtySeconds: ReadonlyArray<Record<string, string>> = [
  { "retry-after": "30" },
  { "retry-after": "030" },
  { "retry-after": "30, 30" },
  ...dates("07:00:00").flatMap((date) => dates("07:00:30").map((until) => ({ date, "retry-after": until })))
]

export const timeZones = ["UTC", "America/Los_Angeles", "Asia/Kolkata"]

/** Sets the local time zone until the test ends. */
export const useTimeZone = (zone: string) => {
  const before = process.env.TZ
  process.env.TZ = zone
  onTestFinished(() => {
    if (before === undefined) delete process.env.TZ
    else process.env.TZ = before
  })
}
