import { notifyEntryListeners } from '../src/entry-loader.js';
import { imaskSupport } from '../src/mask/imask-support.js';
import { engineForAttribute } from '../src/mask/imask/attribute.js';

imaskSupport.engineFor = engineForAttribute;
notifyEntryListeners();

export { default as IMask } from 'imask';
export { imask } from '../src/mask/imask/imask.js';
