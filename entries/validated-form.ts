import './setup/form-plugins.js';
import './setup/standard-behaviors.js';

export { sendTo, ValidatedForm } from './lean/validated-form.js';
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';
