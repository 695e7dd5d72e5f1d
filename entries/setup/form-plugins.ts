// A model may name any built-in type.
import './all-types.js';
import './model-masks.js';
import { defineFormPlugin } from '../../src/form/live-form.js';
import * as plugins from '../../src/form/plugins.js';

for (const Plugin of Object.values(plugins)) defineFormPlugin(Plugin);
