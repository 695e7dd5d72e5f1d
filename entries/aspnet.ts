import './setup/standard-behaviors.js';
import './setup/standard-types.js';
import './features/conditions.js';
import './features/plain-controls.js';
import { startAspNet } from '../src/aspnet/index.js';

startAspNet();

export { defineAdapter, type Adapter, type AdapterContext } from '../src/aspnet/index.js';
