// imask silently drops or alters characters that do not fit. These functions detect that.

const lettersAndDigits = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

export const countLettersAndDigits = (text: string): number => lettersAndDigits(text).length;

/** Whether the characters of `part` all appear in `whole`, in order and ignoring case. */
function isSubsequence(part: string, whole: string): boolean {
  const chars = [...part.toLowerCase()];
  let found = 0;
  for (const char of whole.toLowerCase()) if (char === chars[found]) found++;
  return found === chars.length;
}

/** Returns the letters and digits of `text`, and separators with a meaning (-1.5, 1/2/2024). */
export function significantChars(text: string): string {
  const separatorsMatter = /^-\d|\d[.,:/]\d|^[.,]\d|^\d{4}-\d\d-\d\d$|^\d\d?-\d\d?-\d{4}$/.test(
    text.trim(),
  );
  return separatorsMatter ? text.replace(/[^\p{L}\p{N}.,:/-]/gu, '') : lettersAndDigits(text);
}

/**
 * Whether `result` still contains the text before the edit (`head`), the inserted text, and the
 * text after the edit (`tail`).
 */
export const keepsAllChars = (result: string, inserted: string, head = '', tail = ''): boolean =>
  isSubsequence(
    lettersAndDigits(head) + significantChars(inserted) + lettersAndDigits(tail),
    result,
  );
