// Makes a lean form check native controls and those of other libraries.
import '../setup/english.js';
import '../setup/native-types.js';
import { defineFormPlugin } from '../../src/form/live-form.js';
import { PlainControls } from '../../src/form/plain-controls.js';

defineFormPlugin(PlainControls);

export {
  defineControl,
  type ControlDefinition,
} from '../../src/field/controls/control-registry.js';
