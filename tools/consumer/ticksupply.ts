import { Ticksupply } from "@tidegate/ticksupply"

const client = await Ticksupply.makePromise()
const ids: Array<number> = []
for await (const datastream of client.datastreams.list.items({ limit: 10 }, { end: 2 })) {
  // @ts-expect-error The types must have survived packing: there is no such field.
  datastream.price
  ids.push(datastream.datastream_id)
}
if (new Set(ids).size !== 20) throw new Error(`Two pages of ten gave ${ids}.`)
console.log("@tidegate/ticksupply works alone: two pages gave 20 datastreams on the sandbox.")
