// Importing this entry defines no tags. The app calls `defineElements()` to define them.
import './setup/all-behaviors.js';
import './setup/all-types.js';
import './setup/form-behaviors.js';
import './setup/form-plugins.js';
import { define } from './shared/define.js';
import { FieldList } from '../components/field-list.js';
import { FormSteps } from '../components/form-steps.js';
import { MaskedInput } from '../components/masked-input.js';
import { ModelForm } from '../components/model-form.js';
import { ValidatedAnswers } from '../components/validated-answers.js';
import { ValidatedField } from '../components/validated-field.js';
import { ValidatedForm } from '../components/validated-form.js';
import { ValidatedInput } from '../components/validated-input.js';
import { ValidationSummary } from '../components/validation-summary.js';

export { sendTo } from '../src/form/send-to.js';
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';

/**
 * Defines all the elements under prefixed tag names.
 * @example defineElements({ prefix: 'acme' }); // <acme-validated-input>, <acme-model-form>, …
 */
export function defineElements({ prefix }: { prefix: string }): void {
  if (!/^[a-z][a-z\d-]*$/.test(prefix ?? '')) {
    throw new TypeError('A prefix is a lower-case letter, then such letters, digits or dashes.');
  }
  define(`${prefix}-validated-input`, class extends ValidatedInput {});
  define(`${prefix}-masked-input`, class extends MaskedInput {});
  define(`${prefix}-validated-field`, class extends ValidatedField {});
  define(`${prefix}-validated-form`, class extends ValidatedForm {});
  define(`${prefix}-validation-summary`, class extends ValidationSummary {});
  define(`${prefix}-field-list`, class extends FieldList {});
  define(`${prefix}-form-steps`, class extends FormSteps {});
  define(`${prefix}-validated-answers`, class extends ValidatedAnswers {});
  define(
    `${prefix}-model-form`,
    class extends ModelForm {
      protected override readonly tagPrefix = `${prefix}-`;
    },
  );
}
