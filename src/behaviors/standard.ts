// The behaviors that an attribute turns on: `dial`, `mode` or `keep-focus`. The field elements'
// entries include them, except for the lean entries.
export { dial } from './dial.js';
export { dynamic } from './dynamic.js';
export { forced } from './forced.js';
export { keepFocus } from './keep-focus.js';
