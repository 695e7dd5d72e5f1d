import * as behaviors from '../../src/behaviors/form/index.js';
import { formBehaviors } from '../../src/form/form-behavior.js';

formBehaviors.defineBuiltIn(behaviors);
