// Makes a lean form follow `data-show-when`.
import { defineFormPlugin } from '../../src/form/live-form.js';
import { ShowWhen } from '../../src/form/show-when.js';

defineFormPlugin(ShowWhen);
