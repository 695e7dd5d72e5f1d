import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { setAttribute } from '../../src/dom/attributes.js';
import { fieldOf } from '../../src/field/field-of.js';

class NameAndLabel extends Directive {
  render(_name: string, _label: string): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [name, label]: [string, string]): unknown {
    if (element.getAttribute('name') === name && element.getAttribute('label') === label) {
      return noChange;
    }
    function setBoth(): void {
      setAttribute(element, 'name', name);
      setAttribute(element, 'label', label);
    }
    const state = fieldOf(element)?.state;
    if (state) state.update(setBoth);
    else setBoth();
    return noChange;
  }
}

/** Sets a field's `name` and `label` in one update, since both change when its row moves. */
export const nameAndLabel = directive(NameAndLabel);
