import './features/index.js';
import './shared/built-ins.js';
import { define } from './shared/define.js';
import { ValidatedForm } from '../components/validated-form.js';

define('validated-form', ValidatedForm);

export { ValidatedForm };

declare global {
  interface HTMLElementTagNameMap {
    'validated-form': ValidatedForm;
  }
}
