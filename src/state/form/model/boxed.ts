import { Definition } from '../../../model/definition.js';
import { Model } from '../../../model/model.js';
import { getKey } from '../../../model/path.js';
import type { StandardSchema } from '../../../model/standard-schema.js';
import { andThen } from '../../../rules/rule.js';
import { definitionOf, definitions } from './definition-of.js';

/** The name of the one field of a form whose whole record is one value. */
export const BOX = 'value';

function boxedSchema({ '~standard': standard }: StandardSchema): StandardSchema {
  const validate = (box: unknown): unknown =>
    andThen(standard.validate(getKey(box, BOX)), (result) => {
      if (!result.issues) return { value: { [BOX]: result.value } };
      return {
        issues: Array.from(result.issues, ({ message, path = [] }) => ({
          message,
          path: [BOX, ...path],
        })),
      };
    });
  return { '~standard': { version: 1, vendor: standard.vendor, validate } } as StandardSchema;
}

/** Wraps the model of a single value in an object model, since a form can bind only an object. */
export function boxed(model: StandardSchema): StandardSchema {
  const definition = definitionOf(model) as Model;
  const { wholeSchema = definition, rules } = definition.options;
  const box = new Model({ [BOX]: wholeSchema.with({ required: true, rules }) }, {});
  if (model instanceof Definition) return box;
  const schema = boxedSchema(model);
  definitions.set(schema, box);
  return schema;
}
