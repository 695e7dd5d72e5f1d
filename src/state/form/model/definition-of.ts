// Derives a definition from another library's schema, for its fields' types and labels.
import { fromJsonSchema } from '../../../json-schema/from-json-schema.js';
import { Definition } from '../../../model/definition.js';
import type { StandardSchema } from '../../../model/standard-schema.js';

const DATE_STRING = { type: 'string', format: 'date' };
const DATE_OBJECT = { ...DATE_STRING, 'x-date': true };

interface ZodOverrideContext {
  zodSchema: { def?: { type: string; coerce?: boolean } };
  jsonSchema: object;
}

/** These options make each library skip what JSON Schema cannot express, and mark its dates. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema: { def }, jsonSchema }: ZodOverrideContext): void {
      if (def?.type === 'date') Object.assign(jsonSchema, def.coerce ? DATE_STRING : DATE_OBJECT);
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) =>
      valibotSchema.type === 'date' ? DATE_OBJECT : undefined,
  },
  arktype: {
    fallback: { date: () => ({ ...DATE_OBJECT }), default: ({ base }: { base: object }) => base },
  },
};

function toDefinition({
  '~standard': { jsonSchema, vendor },
}: StandardSchema): Definition | undefined {
  try {
    const schema = jsonSchema?.input({
      target: 'draft-2020-12',
      libraryOptions: LIBRARY_OPTIONS[vendor],
    });
    return schema && fromJsonSchema(schema);
  } catch {
    // The schema still validates; only its fields' types and labels are unknown.
    return undefined;
  }
}

/** Caches the definition of each schema. */
export const definitions = new WeakMap<StandardSchema, Definition | undefined>();

/** Returns a model's definition, or undefined if the model cannot provide a JSON Schema. */
export function definitionOf(model: StandardSchema): Definition | undefined {
  if (model instanceof Definition) return model;
  if (!definitions.has(model)) definitions.set(model, toDefinition(model));
  return definitions.get(model);
}
