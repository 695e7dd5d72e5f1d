import './setup/standard-behaviors.js';
import './setup/standard-types.js';

export { ValidatedInput } from './lean/validated-input.js';
