// The one evaluator of conditions. A model's `when` and a page's `data-show-when` both run here,
// on a server, in a form and in view mode.

/** A condition's `test` calls this before it reads a value that another condition may hide. */
export type DependOn = (other: Condition) => void;

export interface Condition {
  /** Returns a truthy value if the field or group applies, and so is shown and validated. */
  readonly test: (dependOn: DependOn) => unknown;
  /** Undefined until the condition has been evaluated. The field or group applies meanwhile. */
  result?: boolean;
}

/** Returns true if the test throws, so that no value goes unvalidated. */
function runTest({ test }: Condition, dependOn: DependOn): boolean {
  try {
    return !!test(dependOn);
  } catch {
    return true;
  }
}

/**
 * Sets `result` on each condition that has none. If a test reads a value whose own condition has no
 * result yet, the test runs again after that condition. Chains may have any length. In a cycle, the
 * last test treats the first condition's field as shown.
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
