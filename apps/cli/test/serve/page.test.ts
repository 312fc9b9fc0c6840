import { expect, it, onTestFinished } from "vitest"
import { describeWithChromium, launchChromium } from "../../../../test-support/browser.ts"
import { serve } from "../cli.ts"
import { startGateway } from "./gateway.ts"

describeWithChromium("the gateway's page", () => {
  it("is live, fits both widths and asks nobody else; another site's page spends nothing", async () => {
    const [{ url, child, metrics }, otherSite, browser] = await Promise.all([
      startGateway({}, "--sandbox"),
      serve(),
      launchChromium()
    ])
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const origins = new Set<string>()
    const errors: Array<string> = []
    page.on("request", (request) => origins.add(new URL(request.url()).origin))
    page.on("console", (message) => errors.push(message.text()))
    await page.goto(url)
    expect(await page.textContent("main")).toContain("No call has been sent yet")

    const paths = ["/coins/ethereum/contract/0x1/market_chart/range", ...Array(4).fill("/coins/bitcoin")]
    for (const path of paths) await fetch(`${url}/api/v3${path}`)
    await page.getByText("60%").waitFor()
    expect(await page.locator("dd").allTextContents()).toEqual(["5", "2", "60%", "3", "0"])
    expect(await page.textContent("main")).toMatch(/9,999.*coingecko \/coins\/\{id\}/s)
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
      expect((await page.locator("rect.sent").last().boundingBox()).height).toBeGreaterThan(10)
    }
    expect([[...origins], errors]).toEqual([[url], []])

    const other = await browser.newPage()
    await other.goto(`${otherSite.baseUrls.coingecko}/ping`)
    const outcomes = await other.evaluate(async (target) => {
      const tries = [{}, { mode: "no-cors", referrerPolicy: "no-referrer" }].map((init) => fetch(target, init))
      return (await Promise.allSettled(tries)).map(({ status }) => status)
    }, `${url}/api/v3/coins/solana`)
    expect(outcomes).toEqual(["rejected", "rejected"])
    expect(await metrics()).toContain('refusals_total{code="origin"} 2\n')

    child.kill("SIGTERM")
    await page.getByRole("alert").waitFor()
  }, 120_000)
})
