import './setup/standard-behaviors.js';
import './setup/standard-types.js';

export { MaskedInput } from './lean/masked-input.js';
