/**
 * The types of a client as Effect 4 sees it. One that holds nothing to convert stays itself, and so keeps its name.
 */
import type * as BigDecimal from "effect/BigDecimal"
import type * as Cause from "effect/Cause"
import type * as Config from "effect/Config"
import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type * as Result from "effect/Result"
import type * as Stream from "effect/Stream"
import type * as V3 from "./effect3.ts"

type AnyFunction = (...args: never) => unknown

/** What is never looked into. */
type Opaque =
  AnyFunction | V3.Pipeable | Date | Error | ReadonlySet<unknown> | { readonly [Symbol.toStringTag]: string }

/** Whether `T` has a `Sought`, or a property with one of these names, within 12 levels. Never if not. */
type Holds<T, Sought, Name = never, Depth extends string = ""> = T extends Sought
  ? true
  : Depth extends "............"
    ? never
    : T extends ReadonlyArray<infer A> | ReadonlyMap<unknown, infer A>
      ? Holds<A, Sought, Name, `${Depth}.`>
      : T extends Opaque
        ? never
        : T extends object
          ? { [Key in keyof T]-?: Key extends Name ? true : Holds<T[Key], Sought, Name, `${Depth}.`> }[keyof T]
          : never

type IfNever<T, Then, Else> = [T] extends [never] ? Then : Else

/** An answer, with Effect 4's values in place of Effect 3's. */
type Output<T> = [Holds<T, V3.Converted>] extends [never] ? T : EachOutput<T, T>

type EachOutput<T, Union> = T extends V3.Some<unknown> | V3.None
  ? Option.Option<Output<Union extends V3.Some<infer A> ? A : never>>
  : T extends V3.Right<unknown> | V3.Left<unknown>
    ? Result.Result<
        Output<Union extends V3.Right<infer A> ? A : never>,
        Output<Union extends V3.Left<infer E> ? E : never>
      >
    : T extends V3.Duration
      ? Duration.Duration
      : T extends V3.Utc
        ? DateTime.Utc
        : T extends V3.Zoned
          ? DateTime.Zoned
          : T extends V3.BigDecimal
            ? BigDecimal.BigDecimal
            : T extends V3.TaggedError
              ? Yieldable<T>
              : T extends ReadonlyMap<infer Key, infer A>
                ? ReadonlyMap<Key, Output<A>>
                : T extends Opaque
                  ? T
                  : Converted<T>

/** `T` with Effect 4's values in its fields. */
export type Converted<T> = { [Key in keyof T]: Output<T[Key]> }

type Machinery = symbol | "pipe" | "toJSON" | "toString" | "name" | "stack"

type Fields<E> = { [Key in keyof E as Exclude<Key, Machinery>]: Output<E[Key]> }

/** One error of a client, as Effect 4 can `yield*` it. */
export type Yieldable<E> = Cause.YieldableError & Fields<E>

/** The errors `E` of a client in Effect 4, for annotations: `Failure<ApiError.ApiError>`. */
export type Failure<E> = E extends { readonly _tag: string } ? Yieldable<E> : Output<E>

type Letter<Text> = Text extends `${infer First}${infer Rest}` ? First | Letter<Rest> : never

type CallbackName = `on${Letter<"ABCDEFGHIJKLMNOPQRSTUVWXYZ">}${string}`

type SecretName = "apiKey" | "apiSecret"

/** What a callback may return. Nothing would run an effect, so none is taken. */
export type NotAnEffect =
  // biome-ignore lint/suspicious/noConfusingVoidType: `void` alone would take any value.
  void | null | boolean | number | bigint | string | (object & { readonly [Effect.TypeId]?: never })

type Callback<T> = T extends (...args: infer Args) => void
  ? (...args: { [Index in keyof Args]: Output<Args[Index]> }) => NotAnEffect
  : T

type Secret<T> = T extends V3.Pipeable ? Redacted.Redacted<string> : T

/** An argument, with Effect 4's values where a plain one can stand for them. */
type Input<T> = [Holds<T, V3.Duration, CallbackName | SecretName>] extends [never] ? T : EachInput<T, T>

type EachInput<T, Union> = T extends V3.Duration
  ? number extends Union
    ? Duration.Duration
    : T
  : T extends Opaque
    ? T
    : Options<T>

/** The options `T`, with Effect 4's `Duration` and `Redacted`. */
export type Options<T> = {
  [Key in keyof T]: Key extends SecretName
    ? Secret<T[Key]>
    : Key extends CallbackName
      ? Callback<T[Key]>
      : Input<T[Key]>
}

type Inputs<Args extends ReadonlyArray<unknown>> = { [Index in keyof Args]: Input<Args[Index]> }

/** A mock may fail with an error's fields alone, which the error's class has too. */
type Errors<E, IsMock> = IsMock extends true ? (E extends { readonly _tag: string } ? Fields<E> : E) : Failure<E>

/** What a method gives. A bare `Option` or `Either` counts as the effect that it is in Effect 3. */
type Returned<T, IsMock = false> = [V3.StreamVariance<T>] extends [never]
  ? Output<T>
  : [V3.EffectVariance<T>] extends [never]
    ? V3.StreamVariance<T> extends V3.Variance<infer A, infer E>
      ? Stream.Stream<Output<A>, Errors<E, IsMock>>
      : never
    : V3.EffectVariance<T> extends V3.Variance<infer A, infer E>
      ? Effect.Effect<Output<A>, Errors<E, IsMock>>
      : never

/** Only objects with methods are groups; the rest, such as `api.info`, is data. */
type IsData<T> = T extends Opaque | ReadonlyArray<unknown>
  ? true
  : IfNever<Holds<T, AnyFunction | V3.Pipeable>, true, false>

type Member<T> = T extends (...args: infer Args) => infer Out
  ? ((...args: Inputs<Args>) => Returned<Out>) & IfNever<keyof T, unknown, Client<T>>
  : IsData<T> extends true
    ? Returned<T>
    : Client<T>

/** The client `C`, or a part of it, with Effect 4's effects and streams. */
export type Client<C> = { readonly [Name in keyof C]: Member<C[Name]> }

type Override<T> = T extends (...args: infer Args) => infer Out
  ? ((...args: Inputs<Args>) => Returned<Out, true>) | IfNever<keyof T, never, Overrides<T>>
  : T extends Opaque | ReadonlyArray<unknown>
    ? Returned<T, true>
    : Overrides<T>

/** Any part of the client `C`, for a test layer. The method of a route is given as a plain function. */
export type Overrides<C> = { readonly [Name in keyof C]?: Override<C[Name]> }

/** `T`, in which a `Config` may stand for any part. */
export type Configured<T> =
  | Config.Config<T>
  | (undefined extends T ? Config.Config<Option.Option<T>> : never)
  | (T extends Opaque ? T : T extends object ? { [Key in keyof T]: Configured<T[Key]> } : T)
