import { fileProblems, type FileLimits } from '../rules/files.js';
import { rulesForEmptyValue } from '../rules/rule.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { isMissing } from './path.js';
import type { ValidationRun } from './validation-run.js';

export interface FileOptions extends DefinitionOptions<File>, FileLimits {}

/** Whether a value is the empty `File` that a browser posts when no file is chosen. */
export const isEmptyUpload = (value: unknown): boolean =>
  value instanceof File && !value.name && value.size === 0;

export class FileDefinition<Value = unknown> extends Definition<Value, FileOptions> {
  with(options: Partial<FileOptions & Exactness>): FileDefinition<Value> {
    return new FileDefinition({ ...this.options, ...options });
  }

  read(input: unknown, run: ValidationRun): unknown {
    const { options } = this;
    const { rules, required } = options;
    if (isMissing(input) || input === '' || isEmptyUpload(input)) {
      if (rules && !required) run.defer(rulesForEmptyValue(rules), null, options, false);
      return this.validateMissing(run);
    }
    if (!(input instanceof File)) return run.fail({ code: 'type' }, options);
    for (const problem of fileProblems(input, options, run.locale)) run.fail(problem, options);
    if (rules) run.defer(rules, input, options, false);
    return input;
  }
}
