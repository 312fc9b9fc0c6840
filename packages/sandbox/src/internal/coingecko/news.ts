/** News and guides: one an hour, back from the origin. They are in English, whichever language is asked for. */
import { cycle, range } from "../random.ts"
import { json } from "../reply.ts"
import { integer } from "../router.ts"
import { floorTo, hour, isoSeconds } from "../world/time.ts"
import { choice, needTier, plainError, type Route, tiers } from "./access.ts"

const upTo20 = (query: URLSearchParams, name: string, usual: number): number => {
  const value = integer(query.get(name) ?? String(usual)) ?? 0
  return value >= 1 && value <= 20 ? value : plainError(400, `invalid ${name} parameter`)
}

export const news: Route = ({ query, plan, world }) => {
  needTier(plan, tiers.analyst)
  const [page, size] = [upTo20(query, "page", 1), upTo20(query, "per_page", 10)]
  const wanted = choice(query, "type", ["all", "news", "guides"]) ?? "all"
  const id = query.get("coin_id")
  if (wanted === "guides" && !id) plainError(400, "type=guides needs coin_id")
  const coins = id ? [(world.byId(id) ?? plainError(404, "coin not found")).index] : world.listed().slice(0, 25)
  if (coins.length === 0) return json([])

  const isGuide = (age: number): boolean => age % 4 === 3
  const ages = range(4 * page * size).filter((age) => wanted === "all" || isGuide(age) === (wanted === "guides"))
  const article = (age: number): unknown => {
    const coin = cycle(coins, age)
    const slug = `${encodeURIComponent(world.idOf(coin))}-${age + 1}`
    return {
      title: `Made-up ${isGuide(age) ? "guide" : "story"} ${age + 1} about ${world.nameOf(coin)}`,
      url: `https://news.example/${slug}`,
      image: `https://images.example/articles/${slug}.png`,
      author: "Sandbox",
      posted_at: `${isoSeconds(floorTo(world.origin, hour) - age * hour)}Z`,
      type: isGuide(age) ? "guide" : "news",
      source_name: "Sandbox News",
      related_coin_ids: [world.idOf(coin)]
    }
  }
  return json(ages.slice((page - 1) * size, page * size).map(article))
}
