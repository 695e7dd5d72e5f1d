import './standard-behaviors.js';
import * as behaviors from '../../src/behaviors/index.js';
import { behaviorRegistry } from '../../src/field/behavior-registry.js';

behaviorRegistry.defineBuiltIn(behaviors);
