import { define } from './define.js';
import { ValidatedInput } from './elements/validated-input.js';

define('validated-input', ValidatedInput);

export { ValidatedInput };

declare global {
  interface HTMLElementTagNameMap {
    'validated-input': ValidatedInput;
  }
}
