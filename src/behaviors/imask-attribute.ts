import { entryLoader } from '../entry-loader.js';
import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { imaskSupport } from '../mask/imask-support.js';
import type { MaskOptions } from '../mask/layer.js';
import { misconfiguredLayer } from '../mask/misconfigured-layer.js';
import { pendingReading } from '../state/field/entry-value.js';
import { mask } from './mask.js';

/** Keeps any text while imask is being fetched, or if the page has not imported it. */
function standIn(value: string, isLoading?: boolean): Behavior {
  const missing = misconfiguredLayer({ attribute: 'imask', value, code: 'mask', entry: 'imask' });
  const layer = isLoading ? { ...missing, mistake: undefined, read: pendingReading } : missing;
  return behavior((field) => field.intercept(() => undefined, layer));
}

/** Implements the `imask` attribute. The field gets its mask as soon as imask is there. */
export const imaskAttribute = (attribute: string, options: MaskOptions): Behavior =>
  behavior((field) => {
    let current: { availability: unknown; locale: string; mask: Behavior } | undefined;

    function update(): void {
      const { engineFor } = imaskSupport;
      const availability = engineFor ?? entryLoader.isLoading?.('imask');
      const { locale } = field.spec;
      const old = current;
      if (old && old.availability === availability && old.locale === locale) return;
      const next = engineFor
        ? mask(engineFor(attribute, locale), options)
        : standIn(attribute, !!availability);
      current = { availability, locale, mask: next };
      current.mask.attach(field);
      old?.mask.detach!(field);
    }

    update();
    const unwatch = field.watch(update);
    return () => {
      unwatch();
      current!.mask.detach!(field);
    };
  });
