// A server may quote what was sent, in a message or in place of one.

const REDACTED = '•••';

/** A plain word could be the message's own, and hiding it there would give the password away. */
function redact(message: string, password: string): string {
  const isDistinct = password.length >= 6 && !/^\p{L}+$/u.test(password);
  if (isDistinct) return message.replaceAll(password, REDACTED);
  return ['"', "'"].reduce(
    (text, quote) => text.replaceAll(quote + password + quote, REDACTED),
    message,
  );
}

export const withoutPasswords = (message: string, passwords: readonly string[]): string =>
  passwords.filter(Boolean).reduce(redact, message);
