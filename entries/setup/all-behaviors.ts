import './standard-behaviors.js';
import * as behaviors from '../../src/behaviors/index.js';
import { defineBuiltInBehaviors } from '../../src/field/behavior-registry.js';

defineBuiltInBehaviors(behaviors);
