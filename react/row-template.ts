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
import { useCommit } from './hooks.js';

/** Tells the template around this one that its content has changed. */
const RefillContext = createContext((): void => undefined);

/** Elements in it are not upgraded. It is of the parent's kind, since React checks the nesting. */
const createPortalTarget = ({ content, parentElement }: HTMLTemplateElement): Element =>
  content.ownerDocument.createElement(parentElement?.localName ?? 'div');

/** A `<template>` with its children in its `content`, where React would not put them. */
export function RowTemplate({ children }: { children?: ReactNode }): ReactElement {
  const [template, setTemplate] = useState<HTMLTemplateElement | null>(null);
  const portalTarget = useMemo(() => template && createPortalTarget(template), [template]);
  const refillOuter = useContext(RefillContext);
  function refill(): void {
    if (!template || !portalTarget) return;
    template.content.replaceChildren(...portalTarget.cloneNode(true).childNodes);
    refillOuter();
  }
  useCommit(refill);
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
