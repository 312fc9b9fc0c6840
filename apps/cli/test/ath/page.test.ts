import { writeFileSync } from "node:fs"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import type { Browser } from "playwright-core"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import { describeWithChromium, launchChromium } from "../../../../test-support/browser.ts"
import { renderPage } from "../../src/ath/page/page.ts"
import { ambiguous, hostile, hostileNames, lowerBound, partial, report, row } from "./rows.ts"

describeWithChromium("the page", () => {
  let browser: Browser
  let folder: string
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), "tidegate-page-"))
    browser = await launchChromium()
  })
  afterAll(() => Promise.all([browser?.close(), rm(folder, { recursive: true })]))

  const open = async (content, options = {}) => {
    const file = join(folder, "page.html")
    writeFileSync(file, renderPage(content))
    const page = await browser.newPage(options)
    onTestFinished(() => page.close())
    const [requests, complaints] = [[], []]
    page.on("request", (request) => requests.push(request.url()))
    page.on("console", (message) => complaints.push(message.text()))
    page.on("pageerror", (error) => complaints.push(error.message))
    await page.goto(pathToFileURL(file).href)
    const names = () =>
      page.$$eval("tbody tr:not([hidden]) p bdi:first-child", (all) => all.map((one) => one.textContent))
    return { page, names, requests, complaints }
  }

  it("sorts, searches and filters 2,000 rows from the keyboard", async () => {
    const rows = Array.from({ length: 1999 }, (_, n) =>
      row({
        name: `Coin ${n}`,
        address: `0xAB${n}z`,
        price: 10 ** (((n * 7) % 1999) / 100 - 10),
        fromAthPercent: -n / 20
      })
    )
    const { page, names, complaints } = await open(report([ambiguous, ...rows]))
    const byPrice = rows.toSorted((a, b) => b.price - a.price).map(({ name }) => name)
    await page.focus("thead th:nth-child(2) button")
    await page.keyboard.press("Enter")
    expect(await names()).toEqual([...byPrice, "TWIN"])
    await page.keyboard.press("Enter")
    expect(await names()).toEqual([...byPrice.toReversed(), "TWIN"])
    expect(await page.getAttribute("thead th:nth-child(2)", "aria-sort")).toBe("ascending")
    await page.keyboard.press("Enter")
    expect((await names()).slice(0, 2)).toEqual(["TWIN", "Coin 0"])

    await page.keyboard.press("/")
    await page.keyboard.insertText("0xab1234Z")
    expect(await names()).toEqual(["Coin 1234"])
    await page.press("#reset", "Enter")
    await page.press(".bins button:first-child", "Space")
    expect(await page.textContent("#shown")).toBe("201 of 2,000")
    expect(complaints).toEqual([])
  })

  it("keeps names as text, fits a phone, and allows no request", async () => {
    const rows = [...hostile, { ...partial, price: 1.234e-12, ath: 999_999_999 }]
    const { page, names, requests, complaints } = await open(report(rows), { viewport: { width: 320, height: 640 } })
    expect((await names()).slice(0, 2)).toEqual(hostileNames.slice(0, 2))
    expect(await page.textContent("tbody")).not.toMatch(/[^\P{Cc}\n]|[\u202e\u2066]/u)
    expect([await page.title(), await page.locator("img, script").count()]).toEqual(["All-time highs", 1])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    expect([requests, complaints]).toEqual([[page.url()], []])
    const blocked = await page.evaluate(() =>
      fetch("data:,").then(
        () => false,
        () => true
      )
    )
    expect(blocked).toBe(true)
  })

  it("shows limits, reasons and bars without its script, and in the dark", async () => {
    const content = report(
      [{ ...partial, rank: 7, marketCap: 2e9, change24hPercent: -2 }, { ...lowerBound, staleFor: 60_000 }, ambiguous],
      true
    )
    const { page } = await open(content, {
      javaScriptEnabled: false,
      colorScheme: "dark",
      viewport: { width: 1280, height: 1200 }
    })
    const text = await page.innerText("body")
    for (const fact of [
      "Simulated data",
      "≥120,000",
      "partial since 2026-06-20",
      "lower bound",
      "twin-a or twin-b",
      "#7",
      "2.00B",
      "-2.0% in 24h",
      "1 min old"
    ]) {
      expect(text).toContain(fact)
    }
    const share = await page.$eval(
      ".bar",
      (bar) => Number.parseFloat(getComputedStyle(bar, "::before").width) / bar.clientWidth
    )
    expect(share).toBeCloseTo(0.5, 1)
    const background = await page.$eval("body", (body) => getComputedStyle(body).backgroundColor)
    expect(Math.max(...background.match(/\d+/g).map(Number))).toBeLessThan(40)
  })
})
