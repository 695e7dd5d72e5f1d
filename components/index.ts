export * from '../src/behaviors/index.js';
// First, since browsers match restored states to forms in the order of upgrade.
export { ValidatedInput } from './validated-input.js';
export { MaskedInput } from './masked-input.js';
