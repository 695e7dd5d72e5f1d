// The behaviors for forms. The build writes a package entry for each export, such as
// `behaviors/autosave.js`.
export { autosave } from './autosave.js';
export { draft } from './draft.js';
export { warnUnsaved } from './warn-unsaved.js';
