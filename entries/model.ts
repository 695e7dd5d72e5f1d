import './setup/all-types.js';
import './setup/model-masks.js';
import { toJsonSchema } from '../src/json-schema/to-json-schema.js';
import { addOns } from '../src/model/add-ons.js';
import { readPost } from '../src/model/read-post.js';

addOns.readPost = readPost;
addOns.toJsonSchema = toJsonSchema;

export * from './lean/model.js';
export { fromJsonSchema } from '../src/json-schema/from-json-schema.js';
export {
  toJsonSchema,
  type Loss,
  type ToJsonSchemaOptions,
} from '../src/json-schema/to-json-schema.js';
