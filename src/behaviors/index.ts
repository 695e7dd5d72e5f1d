// The behaviors that are not in standard.ts. The build writes a package entry for each export, such
// as `behaviors/clear.js`.
export { clear } from './clear.js';
export { counter } from './counter.js';
export { fileList } from './file-list.js';
export { grouping } from './grouping.js';
export { lookup } from './lookup.js';
export { lowercase } from './lowercase.js';
export { picker } from './picker.js';
export { reveal } from './reveal.js';
export { stepper } from './stepper.js';
export { suggest } from './suggest.js';
export { uppercase } from './uppercase.js';
