import { whenLoaded } from '../dom/loaded.js';
import { isNativeControl } from '../dom/properties.js';
import { entryLoader } from '../entry-loader.js';
import { fieldOf } from '../field/field-of.js';
import { toRuleFailure, type Rule } from '../rules/rule.js';
import type { FormState } from '../state/form/form-state.js';
import type { PagePlugin } from './page-plugin.js';

/** Until these are defined, their values are missing from the form. */
const ELEMENTS_WITH_VALUES = 'validated-input, masked-input, field-list:has(template)';
const WITHOUT_VALUE = /^(hidden|submit|reset|button|image)$/;

const waitForImport: Rule = async () => new Promise<never>(() => {});
const failForImport: Rule = () => toRuleFailure({ code: 'custom', key: 'custom.failed' });

/** Whether the element is a control that no field looks after. */
function isPlainControl(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  const isControl = isNativeControl(element) || formAssociated || 'getForm' in element;
  const hasValue = !WITHOUT_VALUE.test((element as HTMLInputElement).type);
  const hasField = !!fieldOf(element) || 'typedValue' in element;
  return isControl && hasValue && !hasField && element.matches('[name], [required]');
}

/**
 * Keeps a form from being submitted unchecked because its page needs code that it has not imported.
 * The form is pending while the autoloader fetches that code, and otherwise invalid.
 */
export class MissingImports implements PagePlugin {
  readonly #form: FormState;
  readonly #host: Element;
  #elements: readonly Element[] = [];
  /** The entry points that the form's current rules have found missing. */
  readonly #missing = new Set<string>();
  readonly #logged = new Set<string>();

  constructor(form: FormState, host: Element) {
    this.#form = form;
    this.#host = host;
  }

  get isAnyMissing(): boolean {
    return this.#missing.size > 0;
  }

  scanned(elements: readonly Element[]): void {
    this.#elements = elements;
  }

  disconnected(): void {
    this.#elements = [];
  }

  beforeRules(reshaped: boolean): void {
    if (reshaped) this.#missing.clear();
  }

  rules(): Rule[] {
    const { model, scope } = this.#form;
    const elements = this.#elements;
    const isOwnModel = model?.['~standard'].vendor === 'validated-elements';
    const needs = {
      'plain-controls': () =>
        this.#host.matches('[error-display], [error-class]') ||
        elements.some((each) => isPlainControl(each) || each.hasAttribute('data-error-for')),
      conditions: () => elements.some((each) => each.hasAttribute('data-show-when')),
      models: () => isOwnModel,
      schemas: () => model && !isOwnModel,
    };
    const features = Object.entries(needs)
      .filter(
        ([name, isNeeded]) => !scope.plugins.some(({ feature }) => feature === name) && isNeeded(),
      )
      .map(([name]) => `features/${name}`);
    const tags = elements
      .filter(({ localName }) => localName.includes('-') && !customElements.get(localName))
      .filter((each) => each.matches(ELEMENTS_WITH_VALUES))
      .map(({ localName }) => localName);
    return [...new Set([...features, ...tags].map((entry) => this.ruleFor(entry)))];
  }

  /** Returns the rule that stands in for an entry point's code. Call it from a `rules` hook. */
  ruleFor(entry: string): Rule {
    this.#missing.add(entry);
    if (entryLoader.isLoading?.(entry)) return waitForImport;
    // A later script may still import the entry point.
    whenLoaded(() => this.#log(entry));
    return failForImport;
  }

  #log(entry: string): void {
    this.#form.scope.scheduler.flush();
    if (!this.#missing.has(entry) || this.#logged.has(entry)) return;
    this.#logged.add(entry);
    console.error(
      `This form cannot be submitted. Import validated-elements/${entry}.js.`,
      this.#host,
    );
  }
}
