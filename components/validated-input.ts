import { define } from './define.js';
import { ValidatedInput } from './input-element.js';

define('validated-input', ValidatedInput);

export { ValidatedInput };

declare global {
  interface HTMLElementTagNameMap {
    'validated-input': ValidatedInput;
  }
}
