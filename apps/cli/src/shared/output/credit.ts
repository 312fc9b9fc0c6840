/**
 * What an output says about where its numbers come from.
 */

/** CoinGecko's terms ask for this wherever its data is shown. */
export const credit = { text: "Powered by CoinGecko", url: "https://www.coingecko.com/en/api" } as const

export const creditLine: string = `${credit.text}: ${credit.url}`

export const simulatedNote = "Simulated data from the sandbox: no number here is real."
