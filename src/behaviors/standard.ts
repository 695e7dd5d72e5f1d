// The behaviors that have an attribute of their own. Every entry has them, except the lean ones.
export { dial } from './dial.js';
export { dynamic } from './dynamic.js';
export { forced } from './forced.js';
export { keepFocus } from './keep-focus.js';
