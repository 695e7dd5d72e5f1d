import './standard-types.js';
import * as types from '../../src/types/index.js';
import { defineType } from '../../src/types/registry.js';

for (const [name, type] of Object.entries(types)) defineType(name, type, { fallback: true });
