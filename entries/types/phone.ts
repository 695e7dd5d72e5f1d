// The build generates the other types' entries from src/types/index.ts and standard.ts. `phone` is
// in neither file, so its entry is written by hand.
import '../setup/english.js';
import { phone } from '../../src/types/phone.js';
import { defineType } from '../../src/types/registry.js';

defineType('phone', phone, { fallback: true });
