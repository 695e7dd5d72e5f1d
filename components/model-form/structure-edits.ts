// The user's edits to the structure of a schema's data: adding or removing a group, or picking a
// variant.
import type { LiveForm } from '../../src/form/live-form.js';
import { keepsWholeValue } from '../../src/json-schema/shape/carry-over.js';
import { pickableTypeOf } from '../../src/json-schema/shape/untyped.js';
import { cloneData } from '../../src/model/data.js';
import type { Definition } from '../../src/model/definition.js';
import type { TypeName, VariantSelector } from '../../src/model/schema-info.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { isMissing, isPlain, isWithin } from '../../src/model/path.js';
import type { FormNode } from '../../src/state/form/node.js';
import { initialValueOf } from './initial-values.js';
import { createNodeMemory, valueAt, type RenderNode } from './render-node.js';
import { shapeChangeWrites } from './shape-changes.js';
import { StashedValue } from './stashed-value.js';
import { converted, subschemasOf, switchedObject } from './switched-value.js';

const stashKeyOf = ({ options }: Definition): string =>
  `\0${options.schemaInfo!.selectors!.map(({ chosen }) => chosen).join()}`;

/** A row or an entry would vanish without a value, so it holds null. */
const emptyValueOf = ({ keys, isEntry }: RenderNode): null | undefined =>
  typeof keys.at(-1) === 'number' || isEntry ? null : undefined;

const ancestorsOf = ({ parent }: RenderNode): RenderNode[] =>
  parent ? [...ancestorsOf(parent), parent] : [];

const BLANK_VALUES: Partial<Record<TypeName, unknown>> = { string: '', boolean: false, null: null };

export class StructureEdits {
  readonly #form: LiveForm;

  constructor(form: LiveForm) {
    this.#form = form;
  }

  set({ node }: RenderNode, value: unknown): void {
    this.#form.sync().binding.write([[node, value]]);
  }

  addGroup(renderNode: RenderNode): void {
    this.set(renderNode, initialValueOf(renderNode.shape) ?? {});
    this.focusWithin(renderNode.path);
  }

  removeGroup(renderNode: RenderNode): void {
    this.set(renderNode, this.#unsetValueOf(renderNode));
    this.focusWithin(renderNode.path);
  }

  /** Takes a boolean back to having no value. */
  unset(renderNode: RenderNode): void {
    this.#choose(renderNode, this.#unsetValueOf(renderNode));
    this.focusWithin(renderNode.path);
  }

  /** Switches a union to the variant at index `chosen`. -1 clears the value. */
  pickVariant(renderNode: RenderNode, selector: VariantSelector, chosen: number): void {
    const { definition, shape, node } = renderNode;
    const memory = renderNode.memory!;
    const value = valueAt(renderNode);
    if (!isMissing(value)) {
      const { baseline } = this.#form.state.record;
      memory.stashedValues.set(stashKeyOf(shape), new StashedValue(node, baseline));
    }
    if (chosen < 0) return this.removeGroup(renderNode);

    memory.chosenVariants.set(selector.union, chosen);
    const constant = selector.constants[chosen];
    if (constant !== undefined) return this.#choose(renderNode, cloneData(constant));

    // Conditions are judged by the present value, since the fields that they bring may stay.
    const fitted = definition.shapeFor(value, memory);
    memory.controlStyle = undefined;
    memory.chosenType = undefined;
    const next = definition.shapeFor(undefined, memory);
    const change = {
      from: subschemasOf(shape),
      to: subschemasOf(fitted),
      holdTogether: !!selector.holdsWith?.(chosen),
    };
    const start = this.#startingValue(renderNode, next);
    if (next instanceof ObjectDefinition) {
      const object = fitted instanceof ObjectDefinition ? fitted : next;
      return this.#choose(
        renderNode,
        switchedObject(renderNode, object, isPlain(start) ? start : {}, change),
      );
    }
    const stays = !isMissing(value) && keepsWholeValue(value, change);
    this.#choose(renderNode, stays ? value : (start ?? emptyValueOf(renderNode)));
  }

  /** Gives another type to a value whose schema has none. The old value returns with its type. */
  pickType(renderNode: RenderNode, type: TypeName): void {
    const { node } = renderNode;
    const { baseline } = this.#form.state.record;
    const memory = renderNode.memory!;
    const value = valueAt(renderNode);
    if (!isMissing(value)) {
      memory.stashedValues.set(`\0${pickableTypeOf(value)}`, new StashedValue(node, baseline));
    }
    memory.chosenType = type;
    const candidates = [
      converted(value, type),
      memory.stashedValues.get(`\0${type}`)?.value,
      type === 'any' ? value : BLANK_VALUES[type],
    ];
    const next = candidates.find((each) => each !== undefined);
    this.#choose(renderNode, next === undefined ? emptyValueOf(renderNode) : next);
  }

  focusWithin(path: string): void {
    const first = this.#form.firstField(
      ({ state }) => isWithin(state.path, path) && !state.status.barred,
    );
    const own = this.#form.host.shadowRoot!.querySelector<HTMLElement>(
      `:is(select, button, input)[data-for="${CSS.escape(path)}"]`,
    );
    (own?.localName === 'select' ? own : (first?.host ?? own))?.focus();
  }

  #unsetValueOf({ shape, node }: RenderNode): null | undefined {
    const { required, schemaInfo } = shape.options;
    const original = this.#form.state.record.baseline.valueAt(node);
    return schemaInfo!.nullable && (required || original === null) ? null : undefined;
  }

  /** Returns the value that the variant had when the user left it, or else a new one. */
  #startingValue({ definition, node, memory }: RenderNode, next: Definition): unknown {
    const stashed = memory!.stashedValues.get(stashKeyOf(next));
    const refreshed = stashed?.refreshed(node, this.#form.state.record.baseline);
    // A refetch may have changed the stashed value to another variant.
    const isOfVariant =
      stashKeyOf(definition.shapeFor(refreshed, createNodeMemory())) === stashKeyOf(next);
    // Ignore the union's default, which may belong to another variant.
    return (
      (isOfVariant ? refreshed : stashed?.value) ??
      initialValueOf(next.with({ initial: undefined }))
    );
  }

  /** Writes a value, and then brings in or takes away the fields that depend on it. */
  #choose(renderNode: RenderNode, value: unknown): void {
    const { binding, record } = this.#form.sync();
    function* writes(): Generator<[FormNode, unknown]> {
      yield [renderNode.node, value];
      yield* shapeChangeWrites(ancestorsOf(renderNode), record.baseline);
    }
    binding.write(writes());
  }
}
