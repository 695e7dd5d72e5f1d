import './setup/standard-behaviors.js';
import './setup/standard-types.js';
import { define } from './shared/define.js';
import { ValidatedField } from '../components/validated-field.js';

define('validated-field', ValidatedField);

export { ValidatedField };
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';

declare global {
  interface HTMLElementTagNameMap {
    'validated-field': ValidatedField;
  }
}
