import { json } from "../reply.ts"
import type { Account, AccountRequest, AccountRoute, ExportSchema } from "./account.ts"
import { bodyOf, type Fields, failure, idOf, invalid, isObject, iso, noContent, notFound } from "./protocol.ts"

const categories = ["trade", "orderbook", "book_update", "quote", "kline", "ticker", "liquidation"]
const mostColumns = 100

const builtIn = (name: string, category: string): ExportSchema => ({
  id: idOf("sch", name, category),
  name,
  category,
  isBuiltIn: true,
  createdAt: Date.UTC(2024, 0, 1),
  version: 1,
  content: { columns: [{ output_column: "timestamp", meta: { value: "collection_timestamp_ns" } }] },
  draft: undefined
})

const builtIns = [
  ...categories.filter((category) => category !== "ticker").map((category) => builtIn("normalized", category)),
  builtIn("book_5", "orderbook"),
  builtIn("book_20", "orderbook")
]

const allOf = (account: Account): ReadonlyArray<ExportSchema> => [...builtIns, ...account.schemas.values()]

/** Built-in schemas cannot be changed, and are not found when that is tried. */
const own = ({ account, params }: AccountRequest): ExportSchema =>
  account.schemas.get(params[0] ?? "") ?? notFound("schema")

const draftOf = (schema: ExportSchema): Fields => schema.draft ?? notFound("draft")

const contentOf = ({ columns, unfold, derive }: Fields): Fields => {
  if (!Array.isArray(columns) || columns.length === 0) return invalid("columns must have at least one column.")
  if (columns.length > mostColumns) {
    return invalid("There are too many columns.", { max_columns: mostColumns, provided: columns.length })
  }
  for (const column of columns) {
    if (!isObject(column) || typeof column.output_column !== "string" || !column.meta === !column.data) {
      return invalid("A column needs output_column, and exactly one of meta and data.")
    }
  }
  return { columns, unfold: unfold ?? undefined, derive: derive ?? undefined }
}

const summarise = ({ id, name, category, isBuiltIn, createdAt, version, draft }: ExportSchema) => ({
  id,
  name,
  stream_category: category,
  is_built_in: isBuiltIn,
  created_at: iso(createdAt),
  version,
  has_draft: draft !== undefined
})

const show = (schema: ExportSchema, content = schema.content, status = 200) =>
  json({ ...summarise(schema), ...content }, status)

/** Refuses the `schema` of an export unless it fits the datastream's category. */
export const checkChoice = (account: Account, choice: unknown, category: string): void => {
  if (choice === undefined || choice === "raw") return
  if (isObject(choice)) return void contentOf(choice)
  const named = allOf(account).filter(({ id, name, isBuiltIn }) => id === choice || (isBuiltIn && name === choice))
  if (named.length === 0) notFound("schema")
  if (!named.some((schema) => schema.category === category)) invalid(`The schema is not for ${category} streams.`)
}

export const list: AccountRoute = ({ account }) => json(allOf(account).map(summarise))

export const get: AccountRoute = (request) => show(builtIns.find(({ id }) => id === request.params[0]) ?? own(request))

export const create: AccountRoute = ({ account, call }) => {
  const body = bodyOf(call)
  const { name, stream_category: category } = body
  if (typeof name !== "string" || name === "") return invalid("name is required.")
  if (typeof category !== "string" || !categories.includes(category)) {
    return invalid(`stream_category must be one of ${categories.join(", ")}.`)
  }
  const content = contentOf(body)
  if (name === "raw" || allOf(account).some((other) => other.name === name && other.category === category)) {
    return failure(409, "A schema of this category has that name.")
  }
  const id = account.newId("sch")
  const schema = { id, name, category, isBuiltIn: false, createdAt: call.now, version: 1, content, draft: undefined }
  account.schemas.set(id, schema)
  return show(schema, content, 201)
}

export const update: AccountRoute = (request) => {
  const schema = own(request)
  schema.content = contentOf(bodyOf(request.call))
  schema.version++
  return show(schema)
}

export const remove: AccountRoute = (request) => {
  request.account.schemas.delete(own(request).id)
  return noContent
}

export const createDraft: AccountRoute = (request) => {
  const schema = own(request)
  schema.draft = request.call.body === "" ? schema.content : contentOf(bodyOf(request.call))
  return show(schema, schema.draft, 201)
}

export const getDraft: AccountRoute = (request) => show(own(request), draftOf(own(request)))

export const updateDraft: AccountRoute = (request) => {
  const schema = own(request)
  draftOf(schema)
  schema.draft = contentOf(bodyOf(request.call))
  return show(schema, schema.draft)
}

export const removeDraft: AccountRoute = (request) => {
  const schema = own(request)
  draftOf(schema)
  schema.draft = undefined
  return noContent
}

export const publish: AccountRoute = (request) => {
  const schema = own(request)
  return show(Object.assign(schema, { content: draftOf(schema), draft: undefined, version: schema.version + 1 }))
}
