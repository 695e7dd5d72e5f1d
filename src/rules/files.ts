import type { Problem } from '../messages/problem.js';
import { excerpt } from '../types/characters.js';
import { configProblem } from './check-constraints.js';

export interface FileLimits {
  /** As on a file input: extensions and media types, such as `.pdf,image/*`. */
  accept?: string;
  /**
   * The size limit for each file: bytes, or a size such as `2MB`. A kB is 1,000 bytes, and a KiB is
   * 1,024.
   */
  maxSize?: number | string;
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Returns the size in bytes, or NaN if it cannot be parsed. */
function parseSize(size: number | string): number {
  const [, count, prefix = '', binary] =
    /^(\d+(?:\.\d+)?) ?(?:([kmg])(i)?)?b?$/i.exec(`${size}`.trim()) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(count) * (binary ? 1024 : 1000) ** power);
}

function formatSize(bytes: number, locale: string): string {
  const power = Math.max(
    UNITS.findLastIndex((_, at) => bytes >= 1000 ** at),
    0,
  );
  // Round down, so that a file of the size in the message is never refused.
  const count = Math.floor((bytes / 1000 ** power) * 100) / 100;
  return new Intl.NumberFormat(locale, { style: 'unit', unit: UNITS[power] }).format(count);
}

function matchesAccept({ name, type }: File, kind: string): boolean {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  const mediaType = type.toLowerCase().split(';')[0]!.trim();
  return (
    kind === '*/*' ||
    (kind.endsWith('/*') ? mediaType.startsWith(kind.slice(0, -1)) : mediaType === kind)
  );
}

/**
 * Checks a file's size and kind. Like a browser's file chooser, it takes the kind from the file's
 * name and declared type, not from its content.
 */
export function fileProblems(
  file: File,
  { accept = '', maxSize = '' }: FileLimits,
  locale: string,
): Problem[] {
  const kinds = accept.toLowerCase().match(/[^\s,]+/g) ?? [];
  const maxBytes = maxSize === '' ? Infinity : parseSize(maxSize);
  if (Number.isNaN(maxBytes)) {
    return [configProblem({ code: 'max', attribute: 'max-size', value: maxSize })];
  }

  const name = excerpt(file.name);
  const problems: Problem[] = [];
  if (kinds.length > 0 && !kinds.some((kind) => matchesAccept(file, kind))) {
    problems.push({ code: 'type', key: 'type.file', params: { name, kinds: kinds.join(', ') } });
  }
  if (file.size > maxBytes) {
    problems.push({
      code: 'max',
      key: 'max.size',
      params: { name, max: formatSize(maxBytes, locale) },
    });
  }
  return problems;
}
