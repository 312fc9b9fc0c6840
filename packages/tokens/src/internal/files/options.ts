/** How to read a file. */
export interface Options {
  /** The columns that hold the tokens, each by its title or by its number from 1. Default: they are found. */
  readonly columns?: ReadonlyArray<string> | undefined
  /** A code page, such as `windows-1252`. A byte-order mark outranks it. Default: UTF-8 or UTF-16, as detected. */
  readonly encoding?: string | undefined
}
