import { type Command, command, type Group } from "../shared/declaration/command.ts"

/** `root` is a function, since this command is a part of it. */
export const completions = (root: () => Group): Command =>
  command({
    name: "completions",
    summary: "Print the completion script for bash, zsh or fish",
    args: ["SHELL"],
    completes: ["bash", "zsh", "fish"],
    flags: {},
    examples: [
      "source <(tidegate completions bash)",
      "source <(tidegate completions zsh)",
      "tidegate completions fish | source"
    ],
    load: async () => (await import("./handler.ts")).handlerFor(root())
  })
