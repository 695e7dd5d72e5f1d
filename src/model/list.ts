import type { Problem } from '../messages/problem.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { DEPTH_LIMIT, ITEM_LIMIT, type Key } from './path.js';
import type { ValidationRun } from './validation-run.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ListOptions<Item = any> extends DefinitionOptions<Item[]> {
  minItems?: number;
  maxItems?: number;
}

/** The posted index of each row. A post may skip indexes, and an error must use the posted one. */
export const postedIndexes = new WeakMap<unknown[], Key[]>();

export class ListDefinition<Item = unknown> extends Definition<Item[], ListOptions> {
  readonly item: Definition;

  constructor(item: Definition, options: ListOptions & Exactness) {
    super(options);
    this.item = item;
  }

  with(options: Partial<ListOptions & Exactness>): ListDefinition<Item> {
    return new ListDefinition(this.item, { ...this.options, ...options });
  }

  countProblem(count: number): Problem | undefined {
    const { minItems = 0, maxItems = Infinity, required } = this.options;
    if (count > ITEM_LIMIT) {
      return { code: 'limit', key: 'maxlength.items', params: { count: ITEM_LIMIT } };
    }
    if (count === 0 && required) return { code: 'required' };
    if (count < minItems) {
      return { code: 'minlength', key: 'minlength.items', params: { count: minItems } };
    }
    return count > maxItems
      ? { code: 'maxlength', key: 'maxlength.items', params: { count: maxItems } }
      : undefined;
  }

  read(input: unknown, run: ValidationRun): unknown {
    const { options, item } = this;
    const { keys } = run;
    const items = input ?? [];
    if (!Array.isArray(items)) return run.fail({ code: 'type' }, options);
    if (keys.length >= DEPTH_LIMIT) return run.fail({ code: 'limit', key: 'limit.depth' }, options);
    const problem = this.countProblem(items.length);
    if (problem) run.fail(problem, options);
    if (problem?.code === 'limit') return null;
    const value: unknown[] = [];
    const posted = postedIndexes.get(items);
    for (let index = 0; index < items.length; index++) {
      keys.push(posted?.[index] ?? index);
      value.push(item.read(items[index] ?? null, run));
      keys.pop();
    }
    if (options.rules && problem?.code !== 'required') {
      run.defer(options.rules, value, options, true);
    }
    return value;
  }
}
