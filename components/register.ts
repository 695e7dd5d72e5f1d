// This entry defines no tag by itself.
import { define } from './define.js';
import { MaskedInput } from './elements/masked-input.js';
import { ModelForm } from './elements/model-form.js';
import { ValidatedField } from './elements/validated-field.js';
import { ValidatedForm } from './elements/validated-form.js';
import { ValidatedInput } from './elements/validated-input.js';
import { ValidationSummary } from './elements/validation-summary.js';

/**
 * Defines each tag with a prefix.
 * @example defineElements({ prefix: 'acme' }); // <acme-validated-input>, <acme-model-form>, …
 */
export function defineElements({ prefix }: { prefix: string }): void {
  if (!/^[a-z][a-z\d-]*$/.test(prefix ?? '')) throw new TypeError('A prefix is a lower-case letter, then such letters, digits or dashes.');
  define(`${prefix}-validated-input`, class extends ValidatedInput {});
  define(`${prefix}-masked-input`, class extends MaskedInput {});
  define(`${prefix}-validated-field`, class extends ValidatedField {});
  define(`${prefix}-validated-form`, class extends ValidatedForm {});
  define(`${prefix}-validation-summary`, class extends ValidationSummary {});
  define(`${prefix}-model-form`, class extends ModelForm {
    protected override readonly tagPrefix = `${prefix}-`;
  });
}
