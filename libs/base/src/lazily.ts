/** Returns a function that makes a value at its first call, and gives the same value at every later one. */
export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
