// The plugins that `<validated-form>` and `<model-form>` get from their entries.
export { ModelPlugin } from '../state/form/model/model-plugin.js';
export { ShowWhen } from './show-when.js';
export { PlainControls } from './plain-controls.js';
export { SchemaPlugin } from './schema-plugin.js';
