#!/usr/bin/env node
/**
 * The entry point. Help, the version and wrong usage are answered before Effect is loaded.
 */
import manifest from "../package.json" with { type: "json" }
import { readArgv } from "./frame/argv.ts"
import { helpOf } from "./frame/help.ts"
import { root } from "./root.ts"
import { printLine } from "./shared/terminal/stderr.ts"

const main = async (): Promise<number> => {
  const request = readArgv(root, process.argv.slice(2))
  switch (request._tag) {
    case "Version":
      process.stdout.write(`${manifest.version}\n`)
      return 0
    case "Help":
      process[request.wasAsked ? "stdout" : "stderr"].write(helpOf(request.command, request.path))
      return request.wasAsked ? 0 : 2
    case "Wrong":
      printLine(`error: ${request.problem} See ${request.path} --help.`)
      return 2
    case "Run":
      return (await import("./frame/run.ts")).run(request)
  }
}

const streams = [process.stdout, process.stderr]

// Each write learns of its own failure; without a listener, a closed pipe would also crash the process.
for (const stream of streams) stream.on("error", () => {})

const status = await main()
await Promise.all(streams.map((stream) => status === 130 || new Promise((flushed) => stream.write("", flushed))))
process.exit(status)
