/**
 * The figures in Prometheus's text format.
 */
import type { ProviderStatus, Status } from "./status.ts"

type Sample = readonly [labels: Readonly<Record<string, string>>, value: number | undefined]

const family = (suffix: string, help: string, samples: ReadonlyArray<Sample>): string => {
  const name = `tidegate_gateway_${suffix}`
  const lines = samples.flatMap(([labels, value]) => {
    const pairs = Object.entries(labels).map(([label, text]) => `${label}=${JSON.stringify(text)}`)
    return value === undefined ? [] : [`${name}${pairs.length === 0 ? "" : `{${pairs.join()}}`} ${value}\n`]
  })
  return `# HELP ${name} ${help}\n# TYPE ${name} ${name.endsWith("_total") ? "counter" : "gauge"}\n${lines.join("")}`
}

export const metricsText = ({ waiting, refusals, providers }: Status): string => {
  const byProvider = (read: (status: ProviderStatus) => number | undefined) =>
    providers.map((status): Sample => [{ provider: status.provider }, read(status)])
  const byRoute = (field: "calls" | "credits") =>
    providers.flatMap(({ provider, routes }) =>
      routes.map((row): Sample => [{ provider, route: row.route }, row[field]])
    )
  const byOrigin = providers.flatMap(({ provider, answers }) =>
    Object.entries(answers).map(([origin, count]): Sample => [{ provider, origin }, count])
  )
  const byCause = Object.entries(refusals).map(([code, count]): Sample => [{ code }, count])
  return [
    family("requests_total", "Requests, by the origin of their answer.", byOrigin),
    family("refusals_total", "Requests that were turned away at once.", byCause),
    family("calls_total", "Attempts sent to providers.", byRoute("calls")),
    family("credits_total", "Credits spent.", byRoute("credits")),
    family(
      "credits_saved",
      "Credits that the cache and merging have saved.",
      byProvider((status) => status.creditsSaved)
    ),
    family(
      "credits_left",
      "Credits left this month.",
      byProvider((status) => status.creditsLeft)
    ),
    family(
      "lifetime_stretch",
      "The factor by which pacing stretches lifetimes.",
      byProvider((status) => status.stretch)
    ),
    family("waiting_callers", "Callers that wait for an answer.", [[{}, waiting]])
  ].join("")
}
