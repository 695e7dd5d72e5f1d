import './english.js';
import { defineType } from '../../src/types/registry.js';
import * as types from '../../src/types/standard.js';

for (const [name, type] of Object.entries(types)) defineType(name, type);
