import '../setup/form-messages.js';
import { define } from '../shared/define.js';
import { ValidatedForm } from '../../components/validated-form.js';

define('validated-form', ValidatedForm);

export { ValidatedForm };
export { sendTo } from '../../src/form/send-to.js';

declare global {
  interface HTMLElementTagNameMap {
    'validated-form': ValidatedForm;
  }
}
