import type { nothing, TemplateResult } from 'lit';
import type { LiveForm } from '../../src/form/live-form.js';
import type { MessageKey } from '../../src/messages/catalog.js';
import type { FieldError } from '../../src/messages/problem.js';
import type { ModelFormController } from './controller.js';
import type { RenderNode } from './render-node.js';

export type Rendered = TemplateResult | typeof nothing;

/** What the render functions need from their `<model-form>`. */
export interface RenderContext {
  readonly form: LiveForm;
  readonly controller: ModelFormController;
  readonly editing: boolean;
  readonly tagPrefix: string;
  readonly locale: string;
  readonly errors: readonly FieldError[];
  label(renderNode: RenderNode): string;
  translate(key: MessageKey, row?: number): string;
  /** Renders any node. With `inCell`, the node's label is for screen readers only. */
  render(this: RenderContext, renderNode: RenderNode, inCell?: boolean): unknown;
}
