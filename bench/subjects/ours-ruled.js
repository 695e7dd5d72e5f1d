// Also with an object rule that reads the field being typed in.
import './ours-bound.js';

window.rules = [({ f0 }) => f0 !== 'no'];
