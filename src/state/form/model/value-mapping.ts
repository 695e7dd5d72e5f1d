// Maps a schema's value to its field's value and back.
import { DATE_CODEC } from '../../../json-schema/shape/codecs.js';
import type { Codec } from '../../../model/schema-info.js';
import { isMissing } from '../../../model/path.js';
import type { ValueMapping } from '../../field/options.js';

/**
 * `empty` is stored for an emptied field. A `Date` in the record stays a `Date`, whatever the
 * `codec`.
 */
export function mappingWith(empty: unknown, codec?: Codec, storesFalse?: boolean): ValueMapping {
  const codecFor = (...held: unknown[]): Codec | undefined =>
    held.some((each) => each instanceof Date) ? DATE_CODEC : codec;
  return {
    empty,
    storesFalse,
    isRecoded: (now, original) => !!storesFalse || !!codecFor(now, original),
    toField(value, { options }, now, original) {
      const used = isMissing(value) ? undefined : codecFor(now, original);
      return used?.toField(value, options.type === 'datetime') ?? value;
    },
    toRecord(typed, now, original) {
      const used = codecFor(now, original);
      return used ? used.toRecord(typed, original ?? now) : typed;
    },
  };
}
