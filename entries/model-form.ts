import './setup/all-behaviors.js';
import './setup/all-types.js';
import './setup/form-plugins.js';
import './validated-input.js';
import './masked-input.js';
import './validated-field.js';
import './validation-summary.js';
import { define } from './shared/define.js';
import { ModelForm, type SaveDetail } from '../components/model-form.js';

define('model-form', ModelForm);

export { ModelForm };
export { sendTo } from '../src/form/send-to.js';

declare global {
  interface GlobalEventHandlersEventMap {
    save: CustomEvent<SaveDetail>;
  }
  interface HTMLElementTagNameMap {
    'model-form': ModelForm;
  }
}
