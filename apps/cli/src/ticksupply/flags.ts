import { Flag, sandboxFlag, sessionFlags } from "../shared/declaration/command.ts"

export const accountFlags = {
  format: Flag.withDefault(Flag.choice("FORMAT", ["table", "json", "csv"], "The output"), "table"),
  sandbox: sandboxFlag
}

export const catalogueFlags = {
  limit: Flag.integer("N", "Stop after N rows"),
  ...accountFlags,
  noCache: sessionFlags.noCache
}

export const instrumentFlags = { search: Flag.text("TEXT", "Only instruments that match this"), ...catalogueFlags }

export const datastreamFlags = {
  exchange: Flag.text("CODE", "Only this exchange, such as binance"),
  instrument: Flag.text("SYMBOL", "Only this instrument, such as BTCUSDT"),
  streamType: Flag.text("TYPE", "Only this kind of stream, such as trade"),
  ...catalogueFlags
}

const idempotencyKey = Flag.text("UUID", "A rerun with the same one within 24 hours does not act again")

export const createFlags = { idempotencyKey, ...accountFlags }

export const deleteFlags = { yes: Flag.withAlias(Flag.toggle("Do not ask first"), "y"), sandbox: sandboxFlag }

export const exportFlags = {
  from: Flag.text("TIME", "Where the range starts"),
  to: Flag.text("TIME", "Where the range ends"),
  schema: Flag.text("SCHEMA", "The columns: raw (the default), normalized, book_5, book_20 or a schema's id"),
  fileFormat: Flag.choice("FORMAT", ["csv", "parquet"], "The files: gzipped CSV unless this says otherwise"),
  dir: Flag.withDefault(Flag.file("FOLDER", "Where the files go"), "."),
  ...createFlags
}
