// Left to itself, imask drops or bends what does not fit. These tell when it has.

const lettersAndDigits = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

export const countOf = (text: string): number => lettersAndDigits(text).length;

/** Whether each character of `part` stands in `whole`, in order and in either case. */
function isSubsequence(part: string, whole: string): boolean {
  const chars = [...part.toLowerCase()];
  let found = 0;
  for (const char of whole.toLowerCase()) if (char === chars[found]) found++;
  return found === chars.length;
}

/** What of a text carries meaning. In -1.5 or 1/2/2024, the marks do too. */
export function gistOf(text: string): string {
  const separatorsMatter = /^-\d|\d[.,:/]\d|^[.,]\d|^\d{4}-\d\d-\d\d$|^\d\d?-\d\d?-\d{4}$/.test(
    text.trim(),
  );
  return separatorsMatter ? text.replace(/[^\p{L}\p{N}.,:/-]/gu, '') : lettersAndDigits(text);
}

/**
 * Whether the result holds all that was before the edit, all that it inserted, and all after it.
 */
export const keepsAll = (result: string, inserted: string, head = '', tail = ''): boolean =>
  isSubsequence(lettersAndDigits(head) + gistOf(inserted) + lettersAndDigits(tail), result);
