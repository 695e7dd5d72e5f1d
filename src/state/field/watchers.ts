export interface Watcher {
  /** Called when a value that the watcher depends on has changed. */
  invalidate(): void;
}

/** Tracks which watchers depend on which path. */
export class PathWatchers {
  readonly #byPath = new Map<string, Set<Watcher>>();
  readonly #onChange?: () => void;

  /** `onChange` is called whenever a watcher is added or removed. */
  constructor(onChange?: () => void) {
    this.#onChange = onChange;
  }

  get hasWatchers(): boolean {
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

  /** Invalidates, once each, the watchers of these paths and of the root path ''. */
  invalidate(paths: readonly string[]): void {
    if (!this.hasWatchers) return;
    const watchers = new Set([...paths, ''].flatMap((path) => [...(this.#byPath.get(path) ?? [])]));
    for (const watcher of watchers) watcher.invalidate();
  }
}
