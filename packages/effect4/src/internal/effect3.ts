/**
 * Effect 3's types by their shapes alone, since a program on Effect 4 has no name for them.
 */

export interface Pipeable {
  readonly pipe: (...args: never) => unknown
}

export interface Some<A> extends Pipeable {
  readonly _tag: "Some"
  readonly value: A
}

export interface None extends Pipeable {
  readonly _tag: "None"
}

export interface Right<A> extends Pipeable {
  readonly _tag: "Right"
  readonly right: A
}

export interface Left<E> extends Pipeable {
  readonly _tag: "Left"
  readonly left: E
}

export interface Duration extends Pipeable {
  readonly value:
    | { readonly _tag: "Millis"; readonly millis: number }
    | { readonly _tag: "Nanos"; readonly nanos: bigint }
    | { readonly _tag: "Infinity" }
}

export interface Utc extends Pipeable {
  readonly _tag: "Utc"
  readonly epochMillis: number
}

export interface Zoned extends Pipeable {
  readonly _tag: "Zoned"
  readonly epochMillis: number
  readonly zone: { readonly id: string } | { readonly offset: number }
}

export interface BigDecimal extends Pipeable {
  readonly value: bigint
  readonly scale: number
}

export interface TaggedError extends Pipeable, Error {
  readonly _tag: string
}

/** The values that become Effect 4's. */
export type Converted =
  Some<unknown> | None | Right<unknown> | Left<unknown> | Duration | Utc | Zoned | BigDecimal | TaggedError

export interface Variance<A, E> {
  readonly _A: (_: never) => A
  readonly _E: (_: never) => E
  readonly _R: unknown
}

type UnderSymbol<T, Shape> = { [Key in keyof T & symbol]: T[Key] extends Shape ? T[Key] : never }[keyof T & symbol]

/** Never, unless `T` is an effect. */
export type EffectVariance<T> = UnderSymbol<T, Variance<unknown, unknown> & { readonly _V: string }>

/** Never, unless `T` is a stream or an effect. */
export type StreamVariance<T> = UnderSymbol<T, Variance<unknown, unknown>>
