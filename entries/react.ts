'use client';
import './setup/all-behaviors.js';
import './setup/all-types.js';
import './setup/form-behaviors.js';
import './setup/load-languages.js';

// The fields come first, because browsers match restored states to forms in the order of upgrade.
export * from './react/validated-input.js';
export * from './react/masked-input.js';
export * from './react/validated-field.js';
export * from './react/validated-form.js';
export * from './react/validation-summary.js';
export * from './react/model-form.js';
export * from './react/field-list.js';
export * from './react/form-steps.js';
export * from './react/validated-answers.js';
