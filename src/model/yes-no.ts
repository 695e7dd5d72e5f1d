const YES = /^(yes|y|true|t|on|1|checked|accepted)$/i;
const NO = /^(no|n|false|f|off|0|unchecked)$/i;

/**
 * Parses a word for yes or no, in any letter case. Returns undefined for any other text, and for
 * blank text.
 */
export function parseYesNo(text: string): boolean | undefined {
  const word = text.trim();
  if (YES.test(word)) return true;
  return NO.test(word) ? false : undefined;
}
