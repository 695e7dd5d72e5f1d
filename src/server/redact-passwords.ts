// Hides passwords in a server's messages, because a server may quote the values that were sent.

const REDACTED = '•••';

/**
 * A password that is short or has only letters is hidden only where it is in quotes. It could also
 * be an ordinary word of the message, and hiding that word would give the password away.
 */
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
