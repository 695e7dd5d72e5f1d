import './english.js';
import * as behaviors from '../../src/behaviors/standard.js';
import { defineBuiltInBehaviors } from '../../src/field/behavior-registry.js';

defineBuiltInBehaviors(behaviors);
