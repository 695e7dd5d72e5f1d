'use client';
import { FieldList as ListElement } from '../field-list.js';
import { createComponent } from '../../react/component.js';
import type { PropsOf } from '../../react/props.js';
import { withRowTemplates } from '../../react/row-template.js';

export { RowTemplate } from '../../react/row-template.js';

export type FieldList = ListElement;
export const FieldList = createComponent<PropsOf<ListElement>>({
  tag: 'field-list',
  elementClass: ListElement,
  waitsFor: 'mount',
  mapChildren: withRowTemplates,
});
