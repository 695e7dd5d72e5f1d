import type { MaskSyntax } from './syntax.js';

const ALPHABETS = ['1234567890', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz'];

/**
 * Returns a character that the slot accepts. It prefers the next unused digit or letter, so that a
 * sample reads 123-ABC.
 */
function sampleCharFor(slot: RegExp, used: string): string {
  for (const alphabet of ALPHABETS) {
    const next = used.split('').filter((char) => alphabet.includes(char)).length % alphabet.length;
    const found = [...alphabet.slice(next), ...alphabet].find((char) => slot.test(char));
    if (found) return found;
  }
  for (let charCode = 0x21; charCode <= 0xffff; charCode++) {
    if (slot.test(String.fromCharCode(charCode))) return String.fromCharCode(charCode);
  }
  return ' ';
}

/** Returns an example text for a mask. Optional tails after the first slot are left out. */
export function sampleTextOf({ tokens, ends }: MaskSyntax): string {
  const firstSlot = tokens.findIndex((token) => typeof token !== 'string');
  const length = ends.find((end) => end > firstSlot);
  let used = '';
  const filled = tokens.slice(0, length).map((token) => {
    if (typeof token === 'string') return token;
    used += sampleCharFor(token, used);
    return used.at(-1);
  });
  return filled.join('');
}
