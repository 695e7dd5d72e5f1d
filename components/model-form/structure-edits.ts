// The user's edits to the structure of a schema's data: adding or removing a group, or picking a
// variant.
import type { LiveForm } from '../../src/form/live-form.js';
import type { Definition } from '../../src/model/definition.js';
import type { VariantSelector } from '../../src/model/schema-info.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { isMissing, isPlain, isWithin, type Container } from '../../src/model/path.js';
import { initialValueOf } from './initial-values.js';
import { constantOf, createNodeMemory, valueAt, type RenderNode } from './render-node.js';
import { fieldDefinitionOf } from './shape-changes.js';
import { StashedValue } from './stashed-value.js';

const stashKeyOf = ({ options }: Definition): string =>
  `\0${options.schemaInfo!.selectors!.map(({ chosen }) => chosen).join()}`;

const isConstant = (field?: Definition): boolean =>
  !!field && !!constantOf(field.shapeFor(undefined));

/**
 * Returns the properties that an object keeps when its variant changes: all that are not specific
 * to the old variant.
 */
function carriedOver(value: unknown, from: Definition, to: Definition): Container {
  const [old, next] = [from, to].map(({ options }) => options.schemaInfo?.object);
  if (!old || !next || !isPlain(value)) return {};
  const tags = from.options.schemaInfo!.selectors!.map(({ tag }) => tag?.[0]);
  function stays(key: string): boolean {
    if (tags.includes(key)) return false;
    if (!fieldDefinitionOf(from, key)) return !old!.allowsEntries || next!.allowsEntries;
    return (
      fieldDefinitionOf(from, key) === fieldDefinitionOf(to, key) ||
      (old!.commonKeys.includes(key) && !isConstant(fieldDefinitionOf(to, key)))
    );
  }
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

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
    const { required, schemaInfo } = renderNode.shape.options;
    const baseline = this.#form.state.record.baseline.valueAt(renderNode.node);
    this.set(
      renderNode,
      schemaInfo!.nullable && (required || baseline === null) ? null : undefined,
    );
    this.focusWithin(renderNode.path);
  }

  /** Switches a union to the variant at index `chosen`. -1 clears the value. */
  pickVariant(renderNode: RenderNode, { union }: VariantSelector, chosen: number): void {
    const { definition, shape, keys, node } = renderNode;
    const { baseline } = this.#form.state.record;
    const memory = renderNode.memory!;
    const value = valueAt(renderNode);
    if (!isMissing(value)) {
      memory.stashedValues.set(stashKeyOf(shape), new StashedValue(node, baseline));
    }
    if (chosen < 0) return this.removeGroup(renderNode);

    memory.chosenVariants.set(union, chosen);
    const next = definition.shapeFor(undefined, memory);
    const stashed = memory.stashedValues.get(stashKeyOf(next));
    const refreshed = stashed?.refreshed(node, baseline);
    // A refetch may have changed the stashed value to another variant.
    const isOfVariant =
      stashKeyOf(definition.shapeFor(refreshed, createNodeMemory())) === stashKeyOf(next);
    // Ignore the union's default, which may belong to another variant.
    const start =
      (isOfVariant ? refreshed : stashed?.value) ??
      initialValueOf(next.with({ initial: undefined }));
    const carried = carriedOver(value, shape, next);
    const isObject = next instanceof ObjectDefinition;
    const keepsKey = typeof keys.at(-1) === 'number' || renderNode.isEntry;
    this.set(
      renderNode,
      isObject ? { ...(start as object), ...carried } : (start ?? (keepsKey ? null : undefined)),
    );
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
}
