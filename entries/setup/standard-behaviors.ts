import './english.js';
import * as behaviors from '../../src/behaviors/standard.js';
import { behaviorRegistry } from '../../src/field/behavior-registry.js';

behaviorRegistry.defineBuiltIn(behaviors);
