import '../src/behaviors/index.js';
import '../src/types/index.js';
import './features/index.js';
import './validated-input.js';
import './masked-input.js';
import './validated-field.js';
import './validation-summary.js';
import { define } from './shared/define.js';
import { ModelForm, type SaveDetail } from '../components/model-form.js';

define('model-form', ModelForm);

export { ModelForm };

declare global {
  interface GlobalEventHandlersEventMap {
    save: CustomEvent<SaveDetail>;
  }
  interface HTMLElementTagNameMap {
    'model-form': ModelForm;
  }
}
