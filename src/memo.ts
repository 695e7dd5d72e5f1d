/** On a server, a key can come from a request, so the cache needs a size limit. */
const MAX_KEYS = 500;

/** Caches the result of `compute` by its first argument. The other arguments are not compared. */
export function memo<Rest extends unknown[], T>(
  compute: (key: string, ...rest: Rest) => T,
): (key: string, ...rest: Rest) => T {
  const cache = new Map<string, T>();
  return (key, ...rest) => {
    let value = cache.get(key);
    if (value === undefined && !cache.has(key)) {
      if (cache.size > MAX_KEYS) cache.clear();
      value = compute(key, ...rest);
      cache.set(key, value);
    }
    return value as T;
  };
}
