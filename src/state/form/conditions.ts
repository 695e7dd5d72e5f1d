// Evaluates a form's conditions, and re-evaluates only those whose inputs have changed.
import { evaluateConditions, type Condition, type DependOn } from '../../model/condition.js';
import type { FormNode } from './node.js';
import type { ReadTracker } from './values.js';

/** A condition that reads the form's values through a `ReadTracker` and records its reads. */
export class FormCondition implements Condition {
  result?: boolean;
  /** The nodes and the other conditions that the result depends on. */
  readonly sources = new Set<FormNode | Condition>();
  readonly #predicate: (tracker: ReadTracker) => unknown;

  constructor(predicate: (tracker: ReadTracker) => unknown) {
    this.#predicate = predicate;
  }

  readonly test = (dependOn: DependOn): unknown => {
    const { sources } = this;
    const enter = ({ condition, members, lists }: FormNode): void => {
      const controlConditions = [...members, ...lists].flatMap(({ conditions }) => conditions);
      for (const other of condition ? [condition, ...controlConditions] : controlConditions) {
        sources.add(other);
        dependOn(other);
      }
    };
    // Keys need no tracking. They change only with the form's shape, which reruns every condition.
    return this.#predicate({ enter, value: (node) => sources.add(node), keys: () => undefined });
  };
}

export class Conditions {
  /**
   * The index of each condition. The order decides between conditions that depend on each other.
   */
  #order = new Map<FormCondition, number>();
  #dependents = new Map<FormNode | Condition, Set<FormCondition>>();
  readonly #due = new Set<FormCondition>();

  /** Replaces all conditions, and marks the new ones as due. */
  use(conditions: Iterable<FormCondition>): void {
    this.#order = new Map([...conditions].map((condition, index) => [condition, index]));
    this.#dependents = new Map();
    this.#due.clear();
    for (const condition of this.#order.keys()) this.#due.add(condition);
  }

  valueChanged(node: FormNode): void {
    for (const each of node.selfAndAncestors) this.#invalidateDependents(each);
  }

  /** Evaluates the due conditions, and returns those whose result has changed. */
  update(): FormCondition[] {
    // A set's iterator also visits items added during the loop, so this is transitive.
    for (const condition of this.#due) this.#invalidateDependents(condition);
    const due = [...this.#due].sort((a, b) => this.#order.get(a)! - this.#order.get(b)!);
    const before = due.map(({ result }) => result ?? true);
    this.#due.clear();
    for (const condition of due) {
      condition.result = undefined;
      for (const source of condition.sources) this.#dependents.get(source)?.delete(condition);
      condition.sources.clear();
    }
    evaluateConditions(due);
    for (const condition of due) {
      for (const source of condition.sources) {
        this.#dependents.set(source, (this.#dependents.get(source) ?? new Set()).add(condition));
      }
    }
    return due.filter(({ result }, index) => result !== before[index]);
  }

  #invalidateDependents(source: FormNode | Condition): void {
    this.#dependents.get(source)?.forEach((condition) => this.#due.add(condition));
  }
}
