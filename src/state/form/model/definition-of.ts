// Another library's schema → a definition that tells its fields' types and labels.
import { fromJsonSchema } from '../../../json-schema/from-json-schema.js';
import { Definition } from '../../../model/definition.js';
import type { StandardSchema } from '../../../model/standard-schema.js';

const DAY = { type: 'string', format: 'date' };
const DATE = { ...DAY, 'x-date': true };

interface ZodPart {
  zodSchema: { def?: { type: string; coerce?: boolean } };
  jsonSchema: object;
}

/** Each library is asked to pass over what JSON Schema cannot say, and to mark its dates. */
const OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema: { def }, jsonSchema }: ZodPart): void {
      if (def?.type === 'date') Object.assign(jsonSchema, def.coerce ? DAY : DATE);
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) =>
      valibotSchema.type === 'date' ? DATE : undefined,
  },
  arktype: {
    fallback: { date: () => ({ ...DATE }), default: ({ base }: { base: object }) => base },
  },
};

function describe({ '~standard': { jsonSchema, vendor } }: StandardSchema): Definition | undefined {
  try {
    const schema = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: OPTIONS[vendor] });
    return schema && fromJsonSchema(schema);
  } catch {
    // The schema still validates; only its fields' types and labels are unknown.
    return undefined;
  }
}

/** The definition of each schema that has been asked for. */
export const definitions = new WeakMap<StandardSchema, Definition | undefined>();

/** What a model's fields are, as far as it can tell. */
export function definitionOf(model: StandardSchema): Definition | undefined {
  if (model instanceof Definition) return model;
  if (!definitions.has(model)) definitions.set(model, describe(model));
  return definitions.get(model);
}
