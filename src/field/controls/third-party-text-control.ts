import { formatEntry } from '../../state/field/entry-value.js';
import type { FieldStatus } from '../../state/field/status.js';
import { isBlurred } from '../../dom/tree.js';
import { ThirdPartyControl } from './third-party-control.js';

/** Adapts another library's text input. Its `value` is text in the locale's form. */
export class ThirdPartyTextControl extends ThirdPartyControl {
  /** The value to submit in place of the text, or undefined to submit the text. */
  get submitted(): string | undefined {
    const { state, value } = this.field;
    return state.options.type && !state.isDisabled ? value : undefined;
  }

  override load(value: string): void {
    const { spec, layer } = this.field.state;
    super.load(formatEntry(value, spec, layer).text);
  }

  override show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    if (now.text !== this.lastValue && isBlurred(this.field.input)) super.load(now.text);
    super.show(now, before, reconfigured);
  }

  protected override bindElements(): void {
    super.bindElements();
    this.adopt(this.lastValue, false);
  }

  /** The default in the markup is a canonical value. Anything else is text. */
  protected override adopt(text: string, byUser: boolean): void {
    const { state } = this.field;
    if (!byUser && text === this.defaultValue && !state.editing) {
      state.adoptControlValue(text);
    } else {
      state.setEntry(text, byUser);
    }
  }
}
