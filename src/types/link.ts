// Link helpers for the `email`, `url`, `tel` and `phone` types.

export function toUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** Decodes percent escapes. Returns the text unchanged if an escape is malformed. */
export function unescapeLink(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Strips a `tel:` scheme or a label such as `Tel.:`. Returns any other text unchanged. */
export function withoutTelLabel(text: string): string {
  const number = /^(?:callto|phone|t[eé]l\.?|тел\.?) ?:(?:\/\/)?(.*)$/i.exec(text.trim())?.[1];
  return number ? unescapeLink(number) : text;
}
