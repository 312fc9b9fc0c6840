/** The page's script: search, the chart as a filter, and sorting. It reads only what the page already holds. */
export const script = `
const one = (selector) => document.querySelector(selector)
const all = (selector) => [...document.querySelectorAll(selector)]
const [body, search, reset] = [one("tbody"), one("input"), one("#reset")]
const [bins, heads] = [all(".bins button"), all("thead th")]
const fold = (text) => text.normalize("NFKD").replace(/\\p{M}/gu, "").toLowerCase()
const rows = [...body.rows].map((element) => ({
  element,
  text: fold([element.dataset.find, ...[0, 5, 6].map((column) => element.cells[column].textContent)].join(" "))
}))
const isPressed = (button) => button.getAttribute("aria-pressed") === "true"

const filter = () => {
  const words = fold(search.value).split(/[\\s$]+/)
  const picked = bins.filter(isPressed).map((button) => button.dataset.bin)
  let shown = 0
  for (const { element, text } of rows) {
    const isShown = words.every((word) => text.includes(word)) && (!picked.length || picked.includes(element.dataset.bin))
    if (element.hidden === isShown) element.hidden = !isShown
    if (isShown) shown++
  }
  one("#shown").textContent = shown.toLocaleString("en") + " of " + rows.length.toLocaleString("en")
  one("#nothing").hidden = shown > 0
  reset.hidden = shown === rows.length && !picked.length
}

const collator = new Intl.Collator("en", { numeric: true })

// Each press moves on: the natural order, its reverse, then the order of the input. Unknown values stay last.
const sort = (head, column) => {
  const isFigure = ![0, 5, 6].includes(column)
  const orders = isFigure ? ["descending", "ascending"] : ["ascending", "descending"]
  const order = orders[orders.indexOf(head.getAttribute("aria-sort")) + 1]
  for (const other of heads) other.removeAttribute("aria-sort")
  const keyed = rows.map(({ element }) => {
    const { dataset, textContent } = element.cells[column]
    return { element, key: isFigure ? dataset.value : textContent === "–" ? undefined : textContent }
  })
  if (order) {
    head.setAttribute("aria-sort", order)
    const sign = order === "ascending" ? 1 : -1
    keyed.sort(({ key: a }, { key: b }) =>
      a === undefined || b === undefined
        ? (a === undefined) - (b === undefined)
        : sign * (isFigure ? a - b : collator.compare(a, b))
    )
  }
  body.replaceChildren()
  for (const { element } of keyed) body.append(element)
}

heads.forEach((head, column) => head.firstChild.addEventListener("click", () => sort(head, column)))
for (const button of bins) {
  button.addEventListener("click", () => {
    button.setAttribute("aria-pressed", String(!isPressed(button)))
    filter()
  })
}
search.addEventListener("input", filter)
reset.addEventListener("click", () => {
  for (const button of bins) button.setAttribute("aria-pressed", "false")
  search.value = ""
  search.focus()
  filter()
})
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return
  event.preventDefault()
  search.focus()
})
document.documentElement.classList.add("scripted")
filter()
`
