// Lets a lean form take a model. A model's `when` is a condition.
import '../setup/english.js';
import './conditions.js';
import { defineFormPlugin } from '../../src/form/live-form.js';
import { ModelPlugin } from '../../src/state/form/model/model-plugin.js';

defineFormPlugin(ModelPlugin);
