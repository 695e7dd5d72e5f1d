import './setup/form-plugins.js';
import './setup/standard-behaviors.js';
import { define } from './shared/define.js';
import { ValidatedForm } from '../components/validated-form.js';

define('validated-form', ValidatedForm);

export { ValidatedForm };
export { sendTo } from '../src/form/send-to.js';
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';

declare global {
  interface HTMLElementTagNameMap {
    'validated-form': ValidatedForm;
  }
}
