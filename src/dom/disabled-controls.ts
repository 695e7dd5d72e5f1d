import { setAttribute } from './attributes.js';
import { AttributeOverrides } from './attribute-overrides.js';
import { isHistoryVisit } from './loaded.js';
import { isNativeControl, overrideProperty } from './properties.js';

/** The kit sets `disabled` to this value, to tell it from a `disabled` that the page sets. */
const DISABLED_MARKER = 'hidden';

/** Another library's element writes its `disabled` back as `''`, which is no request of the page. */
const markerFor = (control: Element): string => (isNativeControl(control) ? DISABLED_MARKER : '');

/** Keeps the page's controls disabled. A released control gets the state the page last set. */
export class DisabledControls {
  readonly #disabled = new Map<Element, { overrides: AttributeOverrides; undo?: () => void }>();
  readonly #observer = new MutationObserver((records) => {
    for (const { target } of records) {
      this.#disabled
        .get(target as Element)
        ?.overrides.set('disabled', markerFor(target as Element));
    }
  });

  /** While the browser restores values, the controls that are to be disabled afterwards. */
  #postponed?: Set<Element>;

  constructor() {
    if (document.readyState === 'complete' || !isHistoryVisit()) return;
    // Chromium restores values just before `pageshow`, and skips each disabled control.
    const postponed = new Set<Element>();
    const disableNow = (): void => {
      this.#postponed = undefined;
      for (const control of postponed) this.set(control, true);
    };
    this.#postponed = postponed;
    addEventListener('pageshow', disableNow, { once: true });
  }

  set(control: Element, isDisabled: boolean): void {
    if (this.#postponed) return void this.#postponed[isDisabled ? 'add' : 'delete'](control);
    const existing = this.#disabled.get(control);
    if (isDisabled === !!existing) return;
    if (!existing) return this.#disable(control);
    this.#disabled.delete(control);
    existing.undo?.();
    existing.overrides.restore();
  }

  keepOnly(controls: ReadonlyMap<Element, unknown>): void {
    for (const control of this.#postponed ?? this.#disabled.keys()) {
      if (!controls.has(control)) this.set(control, false);
    }
  }

  #disable(control: Element): void {
    const overrides = new AttributeOverrides(control);
    // The native `toggleAttribute('disabled', true)` would do nothing here, so the page's request
    // would be lost.
    function toggleAttribute(name: string, force?: boolean): boolean {
      if (name !== 'disabled') return Element.prototype.toggleAttribute.call(control, name, force);
      const isOn = force ?? overrides.original(name) === null;
      setAttribute(control, name, isOn && '');
      overrides.set(name, DISABLED_MARKER);
      return isOn;
    }
    const undo = isNativeControl(control)
      ? overrideProperty(control, 'toggleAttribute', { value: toggleAttribute })
      : undefined;
    this.#disabled.set(control, { overrides, undo });
    overrides.set('disabled', markerFor(control));
    this.#observer.observe(control, { attributeFilter: ['disabled'] });
  }
}
