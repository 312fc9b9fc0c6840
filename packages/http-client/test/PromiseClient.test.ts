import { ApiError, DropInFetch, PromiseClient } from "@tidegate/http-client"
import { describe, expect, it, vi } from "vitest"
import { shop } from "./fixtures.ts"

const serving = (answer: (url: URL, signal: AbortSignal) => Response | Promise<Response>) =>
  vi.fn(async (input: unknown, init?: RequestInit) => answer(new URL(String(input)), init?.signal as AbortSignal))

describe("PromiseClient", () => {
  it("iterates lazily, and rejects with the tagged error", async () => {
    const fetch = serving((url) =>
      url.pathname === "/v1/items" ? Response.json({ items: [{ id: url.search }] }) : new Response("", { status: 404 })
    )
    const client = await PromiseClient.make(shop, { fetch, apiKey: "plain-key" })
    for await (const item of client.items.list.items()) {
      expect(item.id).toBe("?per_page=2&page=1")
      break
    }
    expect(fetch).toHaveBeenCalledTimes(1)
    await expect(client.ping()).rejects.toBeInstanceOf(ApiError.NotFound)
    expect(client.api.info.hasKey).toBe(true)
    await client.close()
  })

  it("ends a call, and its request, with the signal", async () => {
    const controller = new AbortController()
    let request: AbortSignal | undefined
    const fetch = serving((_, signal) => {
      request = signal
      queueMicrotask(() => controller.abort(new Error("enough")))
      return new Promise(() => {})
    })
    const client = await PromiseClient.make(shop, { fetch })
    await expect(client.withSignal(controller.signal).ping()).rejects.toThrow("enough")
    expect(request?.aborted).toBe(true)
  })

  it("names a wrong option", () =>
    expect(PromiseClient.make(shop, { rateLimit: "fast" })).rejects.toThrow("SHOP_RATE_LIMIT"))
})

describe("DropInFetch", () => {
  const baseUrl = "https://shop.test/v1"
  const recognize = (url: URL) => (url.href.startsWith(baseUrl) ? { baseUrl } : undefined)

  it("passes other requests on untouched", async () => {
    const fetch = DropInFetch.make(shop, { recognize }, { fetch: serving(() => new Response("<p>", { status: 418 })) })
    expect((await fetch("https://other.test/")).status).toBe(418)
  })

  it("tells the SDK the remedy for a failure that cannot heal, and not to try again", async () => {
    const untrusted = serving(() => Promise.reject({ cause: { code: "SELF_SIGNED_CERT_IN_CHAIN" } }))
    const response = await DropInFetch.make(shop, { recognize }, { fetch: untrusted })(`${baseUrl}/ping`)
    expect(await response.text()).toContain("NODE_EXTRA_CA_CERTS")
    expect([response.headers.get("x-should-retry"), untrusted.mock.calls.length]).toEqual(["false", 1])
  })

  it("outlasts the SDK's default timeout, but obeys any other abort", async () => {
    const abortedCall = (defaultTimeout: number) => {
      const controller = new AbortController()
      const inner = serving(() => Response.json({ ok: true }))
      const response = DropInFetch.make(
        shop,
        { recognize, defaultTimeout },
        { fetch: inner }
      )(`${baseUrl}/ping`, controller)
      controller.abort()
      return response
    }
    expect(await (await abortedCall(0)).json()).toEqual({ ok: true })
    await expect(abortedCall(60_000)).rejects.toThrow("aborted")
  })
})
