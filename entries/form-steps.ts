import './setup/english.js';
import { define } from './shared/define.js';
import { FormSteps, type StepChangedDetail } from '../components/form-steps.js';

define('form-steps', FormSteps);

export { FormSteps };

declare global {
  interface GlobalEventHandlersEventMap {
    'step-changed': CustomEvent<StepChangedDetail>;
  }
  interface HTMLElementTagNameMap {
    'form-steps': FormSteps;
  }
}
