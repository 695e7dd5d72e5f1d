import './features/conditions.js';
import './shared/built-ins.js';

export { defineAdapter, type Adapter, type AdapterContext } from '../src/aspnet/index.js';
