// The plugins that `<validated-form>` and `<model-form>` get from their entries.
export { Models } from '../state/form/model/models.js';
export { ShowWhen } from './show-when.js';
