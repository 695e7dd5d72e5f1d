import './setup/english.js';
import { define } from './shared/define.js';
import { ValidationSummary } from '../components/validation-summary.js';

define('validation-summary', ValidationSummary);

export { ValidationSummary };

declare global {
  interface HTMLElementTagNameMap {
    'validation-summary': ValidationSummary;
  }
}
