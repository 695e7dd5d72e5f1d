// These checks avoid `instanceof`, because another copy of the kit may have defined the tags.
import type { FieldElement } from '../components/field-element.js';
import type { ValidatedInput } from '../components/validated-input.js';

export const isFieldElement = (element: Element): element is FieldElement => 'field' in element;

export const isTextFieldElement = (element: Element): element is ValidatedInput =>
  'defaultValue' in element;
