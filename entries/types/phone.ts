// The build writes the other types' entries from their index, which this one is not in.
import '../setup/english.js';
import { phone } from '../../src/types/phone.js';
import { defineType } from '../../src/types/registry.js';

defineType('phone', phone, { fallback: true });
