import { definitionOf } from '../state/form/model/definition-of.js';
import { JsonSchemaValidator } from '../state/form/model/json-schema-validator.js';
import { ModelPlugin } from '../state/form/model/model-plugin.js';
import { StandardSchemaAdapter } from '../state/form/model/standard-schema-adapter.js';
import type { LiveForm } from './live-form.js';
import type { PagePlugin } from './page-plugin.js';

/** The plugin that lets `form.model` be a JSON Schema, or another library's Standard Schema. */
export class SchemaPlugin implements PagePlugin {
  readonly feature = 'schemas';

  constructor(form: LiveForm) {
    form.use(ModelPlugin).useSchemaSupport({
      definitionOf,
      adapterFor: (...args) => new StandardSchemaAdapter(...args),
      ruleFor: (...args) => new JsonSchemaValidator(...args).rule,
    });
  }
}
