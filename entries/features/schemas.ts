// Lets a lean form take a JSON Schema or another library's schema, which may name any type.
import '../setup/all-types.js';
import '../setup/model-masks.js';
import './models.js';
import { defineFormPlugin } from '../../src/form/live-form.js';
import { SchemaPlugin } from '../../src/form/schema-plugin.js';

defineFormPlugin(SchemaPlugin);
