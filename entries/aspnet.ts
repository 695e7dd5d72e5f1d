import './setup/standard-behaviors.js';
import './setup/standard-types.js';
import { startAspNet } from '../src/aspnet/index.js';
import { defineFormPlugin } from '../src/form/live-form.js';
import { ShowWhen } from '../src/form/show-when.js';

defineFormPlugin(ShowWhen);
startAspNet();

export { defineAdapter, type Adapter, type AdapterContext } from '../src/aspnet/index.js';
