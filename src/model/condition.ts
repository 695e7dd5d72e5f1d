// The one evaluator of conditions. A model's `when` and a page's `data-show-when` both run here,
// on a server, in a form and in view mode.

/** A test calls this before it reads a value that another condition may hide. */
export type DependOn = (other: Condition) => void;

export interface Condition {
  /** Whether the part counts. */
  readonly test: (dependOn: DependOn) => unknown;
  /** Missing until the condition has been evaluated. The part counts meanwhile. */
  result?: boolean;
}

/** If a test throws, its part counts, so that no value goes unchecked. */
function runTest({ test }: Condition, dependOn: DependOn): boolean {
  try {
    return !!test(dependOn);
  } catch {
    return true;
  }
}

/**
 * Gives a result to each condition that has none. A test that has read a value whose own condition
 * had no result runs again after that condition, so a chain of any length is followed to its end.
 * In a circle, the test that closes it reads the value of the part that began it as shown.
 */
export function evaluateConditions(conditions: Iterable<Condition>): void {
  const started = new Set<Condition>();
  const stack = [...conditions].reverse();
  while (stack.length > 0) {
    const condition = stack.pop()!;
    if (condition.result !== undefined) continue;
    const needed = new Set<Condition>();
    started.add(condition);
    const result = runTest(condition, (other) => {
      if (other.result === undefined && !started.has(other)) needed.add(other);
    });
    if (needed.size === 0) condition.result = result;
    else stack.push(condition);
    for (const other of [...needed].reverse()) stack.push(other);
  }
}
