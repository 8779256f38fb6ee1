/** One value for the whole process. Next.js bundles the proxy and each route apart, so a module's own would not be. */
export function shared<Value>(name: string, create: () => Value): Value {
  const all = globalThis as Record<symbol, Value | undefined>;
  return (all[Symbol.for(`starter.${name}`)] ??= create());
}
