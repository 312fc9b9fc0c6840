/** For spreading over defaults, which an undefined field would otherwise erase. */
export const withoutUndefined = <A extends object>(object: A | undefined): Partial<A> =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([, value]) => value !== undefined)) as Partial<A>
