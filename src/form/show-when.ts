import { BorrowedAttributes } from '../dom/borrowed.js';
import { isNative } from '../dom/properties.js';
import { nearest } from '../dom/tree.js';
import { isControl } from '../field/controls/recognise.js';
import { ownerOf } from '../field/live-field.js';
import type { Watcher } from '../state/field/watchers.js';
import type { FormScope } from '../state/form/form-scope.js';
import type { FormState } from '../state/form/form-state.js';
import type { Member } from '../state/form/node.js';
import { isMarked, testsIn, type Test } from './conditions.js';
import type { PagePlugin } from './page-plugin.js';

/** Conditions that hide each other's fields in a circle would never come to rest. */
const MOST_ROUNDS = 20;

interface Conditional extends Watcher {
  element: HTMLElement;
  /** All of them must hold. */
  tests: Test[];
}

const ownDisplay = new WeakMap<Element, string>();

/** The page's own `display` would win over `hidden`. */
function setHidden(element: HTMLElement, hidden: boolean): void {
  const { style } = element;
  element.toggleAttribute('hidden', hidden);
  if (hidden === (style.display === 'none')) return;
  if (hidden) ownDisplay.set(element, style.display);
  if (hidden) style.setProperty('display', 'none', 'important');
  else style.setProperty('display', ownDisplay.get(element) ?? '');
}

/** Hides each element that has a condition while that is false, and takes its fields out. */
export class ShowWhen implements PagePlugin {
  readonly #state: FormState;
  readonly #scope: FormScope;
  #elements: readonly Element[] = [];
  #marked: HTMLElement[] = [];
  #conditionals: Conditional[] = [];
  readonly #due = new Set<Conditional>();
  readonly #hidden = new Set<Element>();
  /** The page's own controls, which only `disabled` keeps out of a post. */
  #controls: Element[] = [];
  readonly #disabled = new Map<Element, BorrowedAttributes>();
  #isActive = false;

  constructor(state: FormState) {
    this.#state = state;
    this.#scope = state.scope;
  }

  scanned(elements: readonly Element[]): void {
    this.#elements = elements;
    this.#marked = elements.filter(isMarked);
  }

  disconnected(): void {
    this.#elements = [];
  }

  beforeRules(reshaped: boolean): void {
    if (reshaped) this.#gather();
    if (!this.#isActive) return;
    let hasFlipped = reshaped;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      hasFlipped = this.#judgeDue() || hasFlipped;
      if (!hasFlipped) return;
      this.#concealFields();
      hasFlipped = false;
    }
  }

  #gather(): void {
    const tests = testsIn(this.#state, this.#marked);
    for (const each of this.#conditionals) {
      for (const { path } of each.tests) this.#scope.watchers.unwatch(path, each);
    }
    for (const element of this.#hidden as Set<HTMLElement>) {
      if (!tests.has(element)) this.#set(element, false);
    }
    this.#due.clear();
    this.#conditionals = [...tests].map((each) => this.#watch(...each));
    this.#isActive ||= tests.size > 0;
    if (this.#isActive) {
      this.#controls = this.#elements.filter((each) => isNative(each) || isControl(each));
    }
  }

  #watch(element: HTMLElement, tests: Test[]): Conditional {
    const conditional: Conditional = {
      element,
      tests,
      outdate: () => {
        this.#due.add(conditional);
        this.#scope.settler.settle();
      },
    };
    for (const { path } of tests) this.#scope.watchers.watch(path, conditional);
    this.#due.add(conditional);
    return conditional;
  }

  /** Tells whether any element has come or gone. */
  #judgeDue(): boolean {
    let hasFlipped = false;
    for (const { element, tests } of this.#due) {
      const isShown = tests.every((test) => test.holds());
      hasFlipped ||= isShown === this.#hidden.has(element);
      this.#set(element, !isShown);
    }
    this.#due.clear();
    return hasFlipped;
  }

  #set(element: HTMLElement, hidden: boolean): void {
    if (hidden) this.#hidden.add(element);
    else this.#hidden.delete(element);
    setHidden(element, hidden);
  }

  #isConcealed(element: Element): boolean {
    return this.#hidden.size > 0 && !!nearest(element, (each) => this.#hidden.has(each) || null);
  }

  #concealFields(): void {
    const { members, marks, sync } = this.#scope;
    this.#disableControls();
    const shown: Member[] = [];
    for (const member of [...members.all]) {
      const { field } = member;
      const concealed = this.#isConcealed(ownerOf(field).host);
      if (concealed === field.concealed) continue;
      field.concealed = concealed;
      ownerOf(field).locate();
      this.#scope.outdateShape(member.node);
      marks.visibilityChanged();
      if (!concealed) shown.push(member);
    }
    for (const member of shown) sync.shown(member);
  }

  #disableControls(): void {
    const concealed = new Set(this.#controls.filter((each) => this.#isConcealed(each)));
    for (const [control, borrowed] of this.#disabled) {
      if (concealed.has(control)) continue;
      borrowed.restore();
      this.#disabled.delete(control);
    }
    for (const control of concealed) {
      const borrowed = this.#disabled.get(control) ?? new BorrowedAttributes(control);
      borrowed.set('disabled', '');
      this.#disabled.set(control, borrowed);
    }
  }
}
