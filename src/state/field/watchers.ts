export interface Watcher {
  /** A value that it depends on has changed. */
  invalidate(): void;
}

/** Who depends on which path. */
export class PathWatchers {
  readonly #byPath = new Map<string, Set<Watcher>>();
  readonly #onChange?: () => void;

  /** `changed` hears of each watcher that comes or goes. */
  constructor(onChange?: () => void) {
    this.#onChange = onChange;
  }

  get any(): boolean {
    return this.#byPath.size > 0;
  }

  get paths(): string[] {
    return [...this.#byPath.keys()];
  }

  watch(path: string, watcher: Watcher): void {
    const watchers = this.#byPath.get(path) ?? new Set<Watcher>();
    this.#byPath.set(path, watchers.add(watcher));
    this.#onChange?.();
  }

  unwatch(path: string, watcher: Watcher): void {
    const watchers = this.#byPath.get(path);
    watchers?.delete(watcher);
    if (watchers?.size === 0) this.#byPath.delete(path);
    this.#onChange?.();
  }

  /** Tells each watcher of any of these paths, or of the whole, once. */
  invalidate(paths: readonly string[]): void {
    if (!this.any) return;
    const watchers = new Set([...paths, ''].flatMap((path) => [...(this.#byPath.get(path) ?? [])]));
    for (const watcher of watchers) watcher.invalidate();
  }
}
