/**
 * Turns the names that a provider gives into ones that stay in their folder, on every system.
 */
import { digest } from "../digest.ts"

// Most systems allow 255 bytes, and a tag may be added.
const longestName = 200

const windowsDevice = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i

const encoder = new TextEncoder()

/** An ending such as `.csv.gz` stays in one piece. */
const split = (name: string): readonly [stem: string, ending: string] => {
  const ending = /(\.[a-z][a-z\d]{0,9}){1,2}$/i.exec(name)?.[0] ?? ""
  return [name.slice(0, name.length - ending.length), ending]
}

export const safeName = (given: string): string => {
  const plain = (given.split(/[/\\]/).findLast((part) => part !== "") ?? "")
    .slice(-1000)
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Cf}\p{Surrogate}<>:"|?*]/gu, "_")
    .replace(/^[.\s-]+/, "")
  const [stem, ending] = split(plain)
  const { read } = encoder.encodeInto(stem, new Uint8Array(longestName - ending.length))
  const name = (stem.slice(0, read) + ending).replace(/[.\s]+$/, "") || "download"
  return windowsDevice.test(name) ? `_${name}` : name
}

/** `a.csv.gz` becomes `a-1f3c9b2e.csv.gz`: the same for one id in every run. */
export const tagged = (name: string, id: string): string => {
  const [stem, ending] = split(name)
  return `${stem}-${digest(id).slice(0, 8)}${ending}`
}

/** Files that would share a name, if only on a system that ignores case, are all tagged, whatever their order. */
export const safeNames = <File extends { readonly id: string; readonly name: string }>(
  files: ReadonlyArray<File>
): ReadonlyArray<{ readonly file: File; readonly name: string }> => {
  const named = files.map((file) => ({ file, name: safeName(file.name) }))
  const uses = new Map<string, number>()
  for (const { name } of named) uses.set(name.toUpperCase(), (uses.get(name.toUpperCase()) ?? 0) + 1)
  return named.map(({ file, name }) => ({
    file,
    name: uses.get(name.toUpperCase()) === 1 ? name : tagged(name, file.id)
  }))
}
