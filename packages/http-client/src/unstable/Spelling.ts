/**
 * Slips of the keyboard: a letter that is added, dropped or changed, or two that are swapped. It imports nothing, as the
 * command loads it before it knows whether it needs a client.
 */

/** The fewest slips that turn one word into the other. It gives up past `most`, with some larger number. */
export const editDistance = (a: string, b: string, most: number = Number.POSITIVE_INFINITY): number => {
  if (Math.abs(a.length - b.length) > most) return most + 1
  let before: Array<number> = []
  let row = [0]
  for (let j = 0; j < b.length; j++) row.push(j + 1)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    let least = i + 1
    for (let j = 0; j < b.length; j++) {
      let edits = Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + Number(a[i] !== b[j]))
      if (i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j]) edits = Math.min(edits, (before[j - 1] ?? 0) + 1)
      next.push(edits)
      least = Math.min(least, edits)
    }
    if (least > most) return least
    before = row
    row = next
  }
  return row[b.length] ?? 0
}
