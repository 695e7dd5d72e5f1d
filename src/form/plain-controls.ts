import { controlListeners } from '../field/controls/control-registry.js';
import { formOf, groupControls, isControl } from '../field/controls/detect-controls.js';
import { fieldOf } from '../field/field-of.js';
import type { ControlCollector } from './field-scanner.js';
import type { LiveForm } from './live-form.js';
import type { PagePlugin } from './page-plugin.js';
import { PlainFields } from './plain-fields.js';
import { PlainMessages } from './plain-messages.js';

const connected = new Set<PlainControls>();

/** Recreates the fields of all plain controls. Call this after `optionsReaders` has changed. */
export function rescanForms(): void {
  for (const plugin of connected) plugin.recreateFields();
}

/** The plugin that makes a field of each control which has none: a native one, or a library's. */
export class PlainControls implements PagePlugin, ControlCollector {
  readonly feature = 'plain-controls';
  readonly isControl = isControl;
  readonly #form: LiveForm;
  readonly #fields = new PlainFields();
  readonly #rescan = (): void => this.#form.scanner.scan();

  constructor(form: LiveForm) {
    this.#form = form;
    form.scanner.collector = this;
    // The other hosts of a form show their messages in ways of their own.
    if ('errorDisplay' in form.host) form.use(PlainMessages);
  }

  collect(controls: readonly HTMLInputElement[]): void {
    const own = controls.filter((control) => {
      const field = fieldOf(control);
      const belongsHere =
        !control.hasAttribute('form') || this.#form.host.contains(formOf(control));
      return belongsHere && (!field || this.#fields.has(field));
    });
    connected.add(this);
    controlListeners.add(this.#rescan);
    this.#fields.update(groupControls(own));
  }

  recreateFields(): void {
    this.#fields.update([]);
    this.#rescan();
  }

  disconnected(): void {
    connected.delete(this);
    controlListeners.delete(this.#rescan);
    // The form may only be moving, in which case its controls keep their state.
    queueMicrotask(() => {
      if (!connected.has(this)) this.#fields.update([]);
    });
  }
}
