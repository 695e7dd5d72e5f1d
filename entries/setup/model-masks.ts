// Lets a model check a value against its `mask`.
import { addOns } from '../../src/model/add-ons.js';
import { maskRule } from '../../src/model/mask-rule.js';

addOns.maskRule = maskRule;
