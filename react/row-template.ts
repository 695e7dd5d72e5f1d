import {
  Children,
  createContext,
  createElement,
  isValidElement,
  useContext,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { useIsomorphicLayoutEffect } from './hooks.js';

/** Lets a nested template tell the enclosing template to copy its content again. */
const RefillContext = createContext((): void => undefined);

/**
 * Creates the element that React renders the children into. It belongs to the template's inert
 * document, so custom elements in it are not upgraded. It has the same tag as the template's
 * parent, because React validates the nesting of tags.
 */
const createPortalTarget = ({ content, parentElement }: HTMLTemplateElement): Element =>
  content.ownerDocument.createElement(parentElement?.localName ?? 'div');

/** Renders a `<template>` with its children in its `content`, which React alone does not do. */
export function RowTemplate({ children }: { children?: ReactNode }): ReactElement {
  const [template, setTemplate] = useState<HTMLTemplateElement | null>(null);
  const portalTarget = useMemo(() => template && createPortalTarget(template), [template]);
  const refillOuter = useContext(RefillContext);
  function refill(): void {
    if (!template || !portalTarget) return;
    template.content.replaceChildren(...portalTarget.cloneNode(true).childNodes);
    refillOuter();
  }
  useIsomorphicLayoutEffect(refill);
  const content = createElement(RefillContext.Provider, { value: refill }, children);
  return createElement(
    'template',
    { ref: setTemplate },
    portalTarget && createPortal(content, portalTarget),
  );
}

export const withRowTemplates = (children: ReactNode): ReactNode =>
  Children.map(children, (child) => {
    const isTemplate = isValidElement<{ children?: ReactNode }>(child) && child.type === 'template';
    return isTemplate && child.props.children ? createElement(RowTemplate, child.props) : child;
  });
