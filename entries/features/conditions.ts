import { defineFormPlugin } from '../../src/form/live-form.js';
import { ShowWhen } from '../../src/form/show-when.js';

defineFormPlugin(ShowWhen);
