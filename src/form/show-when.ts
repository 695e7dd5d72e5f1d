import { append } from '../append.js';
import { DisabledControls } from '../dom/disabled-controls.js';
import { isNativeControl } from '../dom/properties.js';
import { labelsOf, parentOf } from '../dom/tree.js';
import { isControl } from '../field/controls/detect-controls.js';
import { liveFieldOf, type LiveField } from '../field/live-field.js';
import type { Condition } from '../model/condition.js';
import { parsePath } from '../model/path.js';
import { NONE } from '../state/field/status.js';
import { Conditions, type FormCondition } from '../state/form/conditions.js';
import type { FormScope } from '../state/form/form-scope.js';
import { markupCondition } from '../state/form/markup-condition.js';
import { isHiddenByCondition, type FormNode, type Member } from '../state/form/node.js';
import type { LiveForm } from './live-form.js';
import type { PagePlugin } from './page-plugin.js';

const originalDisplay = new WeakMap<Element, string>();

/** Also sets `display: none`, because a `display` rule of the page would override `hidden`. */
function setHidden(element: HTMLElement, hidden: boolean): void {
  const { style } = element;
  element.toggleAttribute('hidden', hidden);
  if (hidden === (style.display === 'none')) return;
  if (hidden) originalDisplay.set(element, style.display);
  if (hidden) style.setProperty('display', 'none', 'important');
  else style.setProperty('display', originalDisplay.get(element) ?? '');
}

/** Returns the elements to hide for a field: its host, or else its native controls and labels. */
function elementsOf({ host, input, control }: LiveField): HTMLElement[] {
  if (host !== input) return [host];
  const { elements = [input] } = control as { elements?: readonly HTMLInputElement[] };
  return elements.flatMap((each) => [each, ...labelsOf(each)]);
}

const conditionsOf = (node?: FormNode): Condition[] =>
  node?.selfAndAncestors.flatMap(({ condition }) => condition ?? []) ?? [];

/**
 * The plugin for conditions. It hides each element whose `data-show-when`, or whose definition's
 * `when`, is false, and takes the fields in it out of the form.
 */
export class ShowWhen implements PagePlugin {
  readonly feature = 'conditions';
  readonly #scope: FormScope;
  readonly #conditions = new Conditions();
  /** Hidden native controls are disabled, since only that keeps them out of a post. */
  readonly #disabled = new DisabledControls();
  #elements: readonly Element[] = NONE;
  /** Each element's own conditions, without those of its ancestors. */
  #conditionsByElement = new Map<HTMLElement, Condition[]>();
  /** For each condition, the callbacks to run when its result changes. */
  #effects = new Map<Condition, (() => void)[]>();
  #shownAgain: Member[] = [];
  readonly #loggedConditions = new Set<string>();

  constructor(form: LiveForm) {
    this.#scope = form.state.scope;
  }

  scanned(elements: readonly Element[]): void {
    this.#elements = elements;
  }

  disconnected(): void {
    this.#elements = NONE;
  }

  valueChanged({ node }: Member): void {
    if (node) this.#conditions.valueChanged(node);
  }

  beforeRules(reshaped: boolean): void {
    const all = reshaped ? this.#collectEffects() : [];
    const changed = this.#conditions.update();
    const effects = new Set(all.concat(changed.flatMap((each) => this.#effects.get(each) ?? [])));
    if (effects.size === 0) return;
    for (const effect of effects) effect();
    for (const member of this.#shownAgain.splice(0)) this.#scope.sync.shown(member);
    this.#scope.crossFieldErrors.visibilityChanged();
  }

  /** Finds every condition and registers its effects. Returns all the effects on the page. */
  #collectEffects(): (() => void)[] {
    const { record, members } = this.#scope;
    const nodes = record.root.descendants();
    const before = this.#conditionsByElement;
    this.#conditionsByElement = this.#findElementConditions(nodes);
    for (const element of before.keys()) {
      if (!this.#conditionsByElement.has(element)) setHidden(element, false);
    }
    this.#effects = new Map();
    const all: (() => void)[] = [];
    const onChange = (conditions: readonly Condition[], effect: () => void): void => {
      for (const condition of conditions) append(this.#effects, condition, effect);
      all.push(effect);
    };

    // The model's conditions are evaluated first and in the model's order, as on a server.
    for (const node of nodes.filter(({ condition }) => condition)) {
      append(this.#effects, node.condition!, () => this.#invalidateSubtree(node));
    }
    const around = this.#createConditionLookup();
    for (const [element, conditions] of this.#conditionsByElement) {
      onChange(conditions, () => setHidden(element, isHiddenByCondition({ conditions })));
    }
    const controls = new Map<Element, readonly Condition[]>();
    for (const element of this.#conditionsByElement.size > 0 ? this.#elements : NONE) {
      const conditions = isNativeControl(element) || isControl(element) ? around(element) : NONE;
      if (conditions.length > 0) controls.set(element, conditions);
    }
    this.#disabled.keepOnly(controls);
    for (const [control, conditions] of controls) {
      onChange(conditions, () => this.#disabled.set(control, isHiddenByCondition({ conditions })));
    }
    for (const node of nodes) {
      for (const list of node.lists) {
        list.conditions = around(list.host as Element);
        if (list.conditions.length > 0) {
          onChange(list.conditions, () => this.#invalidateSubtree(node));
        }
      }
    }
    for (const member of members.all) {
      member.conditions = around(liveFieldOf(member.field).host);
      const mayChange = member.conditions.length > 0 || member.field.hiddenByCondition;
      if (mayChange) onChange(member.conditions, () => this.#updateHiddenByCondition(member));
    }
    this.#conditions.use(this.#effects.keys() as Iterable<FormCondition>);
    return all;
  }

  #findElementConditions(nodes: readonly FormNode[]): Map<HTMLElement, Condition[]> {
    const { record } = this.#scope;
    const own = new Map<HTMLElement, Condition[]>();
    const add = (element: HTMLElement, conditions: readonly Condition[]): void =>
      conditions.forEach((condition) => append(own, element, condition));
    for (const element of this.#elements as HTMLElement[]) {
      const text = element.getAttribute('data-show-when');
      if (text !== null) {
        add(element, [markupCondition(text, record, () => this.#logUnreadable(text, element))]);
      }
      // A <model-form> sets this attribute to the path of the group that the element renders.
      const path = element.getAttribute('data-when-at');
      if (path !== null) add(element, conditionsOf(record.root.find(parsePath(path))));
    }
    for (const node of nodes.some(({ condition }) => condition) ? nodes : NONE) {
      const conditions = conditionsOf(node);
      if (conditions.length === 0) continue;
      const ofFields = node.members.flatMap(({ field }) => elementsOf(liveFieldOf(field)));
      const ofLists = node.lists.map(({ host }) => host as HTMLElement);
      for (const element of [...ofFields, ...ofLists]) add(element, conditions);
    }
    return own;
  }

  #logUnreadable(text: string, element: Element): void {
    // The rows of a list share one mistake, and their conditions differ only in an index.
    const key = text.replace(/\[\d+]/g, '[]');
    if (this.#loggedConditions.has(key)) return;
    this.#loggedConditions.add(key);
    console.error(`data-show-when="${text}" cannot be read, so it hides nothing.`, element);
  }

  /** Returns a caching function that lists the conditions of a DOM node and its ancestors. */
  #createConditionLookup(): (node?: Node) => readonly Condition[] {
    const known = new Map<Node, readonly Condition[]>();
    const around = (node?: Node): readonly Condition[] => {
      if (!node || this.#conditionsByElement.size === 0) return NONE;
      if (!known.has(node)) {
        const [outer, own] = [
          around(parentOf(node)),
          this.#conditionsByElement.get(node as HTMLElement),
        ];
        known.set(node, own ? [...outer, ...own] : outer);
      }
      return known.get(node)!;
    };
    return around;
  }

  #updateHiddenByCondition(member: Member): void {
    const { field, node } = member;
    if (field.hiddenByCondition === isHiddenByCondition(member)) return;
    field.hiddenByCondition = !field.hiddenByCondition;
    liveFieldOf(field).refreshContext();
    this.#scope.invalidateStructure(node);
    if (!field.hiddenByCondition) this.#shownAgain.push(member);
  }

  #invalidateSubtree(node: FormNode): void {
    for (const each of node.descendants()) this.#scope.invalidateStructure(each);
  }
}
