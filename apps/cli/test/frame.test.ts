import { execFileSync, spawnSync } from "node:child_process"
import * as Fs from "node:fs"
import { join } from "node:path"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { describeIf } from "../../../test-support/needs.ts"
import { readArgv } from "../src/frame/argv.ts"
import { helpOf } from "../src/frame/help.ts"
import { inputOf } from "../src/frame/options.ts"
import { root } from "../src/root.ts"
import { entry, start, tempFolder, tidegate } from "./cli.ts"

const parse = (line: string) => {
  const request = readArgv(root, line.split(" "))
  if (request._tag === "Wrong") return request.problem
  if (request._tag !== "Run") return request._tag
  return Effect.runSync(Effect.catchAll(inputOf(request), ({ message }) => Effect.succeed(message)))
}

const descend = (command, path) => [
  { command, path },
  ...(command.commands ?? []).flatMap((child) => descend(child, `${path} ${child.name}`))
]

describe("the command line", () => {
  it.each([
    "history a b --days 7 --sandbox",
    "history --sandbox a --days=7 b",
    "--days 7 --sandbox history a b",
    "history --days 7 --sandbox=true -- a b"
  ])("takes flags anywhere: %s", (line) => {
    expect(parse(line)).toMatchObject({ args: ["a", "b"], days: "7", sandbox: true, noCache: false, concurrency: 20 })
  })

  it("takes anything after -- as an argument", () => {
    expect(parse("history -- -10 --help --version")).toMatchObject({ args: ["-10", "--help", "--version"] })
  })

  it("keeps a value as it was typed", () => {
    expect(parse("batch - --out=--a=b.jsonl")).toMatchObject({ args: ["-"], out: "--a=b.jsonl" })
    expect(parse("batch f -o - --sandbox=false")).toMatchObject({ out: "-", sandbox: false })
  })

  it.each([
    ["history --dais 3", 'Unknown flag "--dais". Did you mean --days?'],
    ["history -10", "after --"],
    ["ath --json", 'Unknown flag "--json". Use --format json.'],
    ["usage --csv", "Use --format with one of table, json."],
    ["ath --output x", "Use --out FILE."],
    ["ath -v", "Use --log-level debug."],
    ["ath --api-key=x", "Set COINGECKO_API_KEY"],
    ["--api-key x ath", 'Unknown flag "--api-key". Set COINGECKO_API_KEY'],
    ["bitcoin", "Use one of ath, "],
    ["histroy", "Did you mean history?"],
    ["history --days", "--days needs a value"],
    ["history --out --sandbox", "--out needs a value"],
    ["history --days 1 --days 2", "given twice"],
    ["batch f --concurrency -1", "from 1 to 1,000"],
    ["history --top 1e3", "whole number"],
    ["history --interval weekly", "one of daily, hourly"],
    ["history --sandbox=maybe", "takes no value"],
    ["get coingecko", "Missing PATH"],
    ["usage now", 'Unexpected argument "now"']
  ])("refuses %s", (line, problem) => {
    expect(parse(line)).toContain(problem)
  })

  it.each(descend(root, "tidegate"))("has narrow help and valid examples for $path", ({ command, path }) => {
    const prose = helpOf(command, path).split("Examples:")[0].split("\n")
    expect(prose.filter((line) => line.length > 80)).toEqual([])
    expect(command.examples).not.toEqual([])
    for (const example of command.examples) {
      const [, words] = /tidegate ([^|>)#]*)/.exec(example)
      expect(parse(words.trim().replace(/"[^"]*"|'[^']*'/g, "quoted"))).toBeTypeOf("object")
    }
  })
})

describe("the process", () => {
  it("prints help and version without colour, and wrong usage on stderr with status 2", async () => {
    const [help, version, wrong] = await Promise.all(
      [["--help"], ["--version"], ["ath", "--x"]].map((a) => tidegate(a))
    )
    expect(help).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("Examples:") })
    expect(help.stdout).toContain("COINGECKO_API_KEY")
    expect(help.stdout).not.toContain("\x1b")
    expect(version.stdout).toMatch(/^\d+\.\d+\.\d+\S*\n$/)
    expect(wrong).toMatchObject({ status: 2, stdout: "" })
  })

  it("names a bad setting, with status 2 and no stack trace", async () => {
    const { status, stderr } = await tidegate(["get", "coingecko", "/ping"], { env: { TIDEGATE_TIMEOUT: "soon" } })
    expect(status).toBe(2)
    expect(stderr).toMatch(/^error: TIDEGATE_TIMEOUT is "soon".*\n$/)
  })

  it("leaves a damaged database as it is", async () => {
    const home = tempFolder()
    const damaged = "not a database ".repeat(100)
    Fs.writeFileSync(join(home, "tidegate.db"), damaged)
    const { status, stderr } = await tidegate(["cache", "clear"], { home })
    expect([status, Fs.readFileSync(join(home, "tidegate.db"), "utf8")]).toEqual([1, damaged])
    expect(stderr).toMatch(/^error: .* is damaged.*\n$/)
  })

  it("ends quietly when its reader goes away", async () => {
    const args = ["get", "coingecko", "/coins/markets?vs_currency=usd", "--paginate", "--sandbox", "--log-level=error"]
    const { child, ended } = start(args)
    child.stdout.once("data", () => child.stdout.destroy())
    expect(await ended).toMatchObject({ status: 0, stderr: "" })
  })

  it("ships the licences of what it bundles", () => {
    const notices = Fs.readFileSync(join(entry, "../THIRD-PARTY-NOTICES.txt"), "utf8")
    for (const name of ["effect", "@effect/cli", "ioredis", "pg"])
      expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"))
  })
})

const completers = {
  bash: (line) =>
    `COMP_WORDS=(${line}''); COMP_CWORD=$((\${#COMP_WORDS[@]}-1)); _tidegate; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: (line) => `compadd() { shift; print -l -- "$@" }; words=(${line}''); CURRENT=$#words; _tidegate`,
  fish: (line) => `complete -C '${line}'`
}

for (const [shell, complete] of Object.entries(completers)) {
  describeIf(spawnSync(shell, ["--version"]).status === 0, shell, `completions in ${shell}`, () => {
    it("offers commands, flags and values", async () => {
      const { stdout: script } = await tidegate(["completions", shell])
      const prelude = shell === "zsh" ? "autoload -U compinit; compinit -D -u\n" : ""
      const offers = (line) =>
        execFileSync(shell, ["-c", `${prelude}${script}\n${complete(line)}`], {
          encoding: "utf8",
          env: { PATH: process.env.PATH, HOME: tempFolder() }
        })
          .trim()
          .split("\n")
      expect(offers("tidegate hi")).toContain("history")
      expect(offers("tidegate cache stats --f")).toContain("--format")
      expect(offers("tidegate history --interval ").sort()).toEqual(["5m", "daily", "hourly"])
    })
  })
}
