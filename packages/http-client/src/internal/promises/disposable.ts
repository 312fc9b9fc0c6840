/**
 * `await using`, for programs whose engine or whose TypeScript `lib` may not know it.
 */

/** `AsyncDisposable` where the program's types have it, and nothing where they do not. */
export type Disposable = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { readonly [_ in Key]: () => Promise<void> }
  : unknown

export const closable = (close: () => Promise<void>): { readonly close: () => Promise<void> } & Disposable => {
  // Compilers fall back on this registered symbol where the engine has none.
  const asyncDispose: symbol = Reflect.get(Symbol, "asyncDispose") ?? Symbol.for("Symbol.asyncDispose")
  return { close, [asyncDispose]: close } as never
}
