// A native number or range input is read as a `number`.
import { number } from '../../src/types/number.js';
import { defineType } from '../../src/types/registry.js';

defineType('number', number);
