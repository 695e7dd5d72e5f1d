// A model's `when` is a condition.
import './conditions.js';
import { defineFormPlugin } from '../../src/form/live-form.js';
import { Models } from '../../src/state/form/model/models.js';

defineFormPlugin(Models);
