// Wraps a custom element class in a React component.
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { DEFER_HYDRATION } from '../components/hydration.js';
import type { EditHandlers } from './controlled-value.js';
import { ElementDescriptor, type ElementClass, type Props } from './element-descriptor.js';
import { addEventProps, replayMissedEvents, type EventTypesByProp } from './events.js';
import { useIsomorphicLayoutEffect, useIsServerRender } from './hooks.js';
import { PropertySync } from './property-sync.js';

export interface ComponentOptions {
  tag: string;
  elementClass: ElementClass;
  events?: EventTypesByProp;
  /** For an element that changes its children: what React must finish before the element starts. */
  waitsFor?: 'hydration' | 'mount';
  mapChildren?: (children: ReactNode) => ReactNode;
}

/** Converts the standard props that React would pass to a custom element unconverted. */
function toCustomElementProps({
  className,
  spellCheck,
  hidden,
  autoFocus,
  ...others
}: Props): Props {
  const spellCheckText = typeof spellCheck === 'boolean' ? `${spellCheck}` : spellCheck;
  return {
    ...others,
    class: className ?? others.class,
    spellCheck: spellCheckText,
    hidden: hidden || undefined,
    autofocus: autoFocus || undefined,
  };
}

function splitProps(props: Props, isOwn: (name: string) => boolean): [own: Props, rest: Props] {
  const entries = Object.entries(props);
  const pick = (wanted: boolean): Props =>
    Object.fromEntries(entries.filter(([name]) => isOwn(name) === wanted));
  return [pick(true), pick(false)];
}

function useProperties(
  ref: RefObject<HTMLElement | null>,
  description: ElementDescriptor,
  own: Props,
  handlers: EditHandlers,
): void {
  const properties = useRef<PropertySync>(undefined);
  useIsomorphicLayoutEffect(() => {
    const element = ref.current!;
    // An element in a template is not upgraded, and clones of it get only its attributes.
    if (!element.matches(':defined')) {
      const attributes = Object.entries(description.attributesFor(own));
      return attributes.forEach(([name, value]) => element.setAttribute(name, value));
    }
    if (!properties.current) replayMissedEvents(element);
    properties.current ??= new PropertySync(element, description);
    properties.current.apply(own, handlers);
  });
}

function useEvents(
  ref: RefObject<HTMLElement | null>,
  events: EventTypesByProp,
  handlers: Props,
): void {
  const latest = useRef(handlers);
  useIsomorphicLayoutEffect(() => {
    latest.current = handlers;
  });
  useIsomorphicLayoutEffect(() => addEventProps(ref.current!, events, () => latest.current), []);
}

export function createComponent<ComponentProps>(
  options: ComponentOptions,
): (props: ComponentProps) => ReactElement {
  const { tag, elementClass, events = {}, waitsFor, mapChildren } = options;
  const description = new ElementDescriptor(elementClass);

  const Component = forwardRef<HTMLElement, Props>((props, outerRef) => {
    const [handlers, others] = splitProps(props, (name) => Object.hasOwn(events, name));
    const [own, rest] = splitProps(others, (name) => description.owns(name));
    const ref = useRef<HTMLElement>(null);
    const isServerRender = useIsServerRender();
    const [isDeferred, setIsDeferred] = useState(
      waitsFor === 'mount' || (isServerRender && !!waitsFor),
    );
    // Computed once, so that React never updates these attributes and the element can own them.
    const [serverAttributes] = useState(() =>
      isServerRender ? description.attributesFor(own) : {},
    );

    useEvents(ref, events, handlers);
    useProperties(ref, description, own, props);
    useImperativeHandle(outerRef, () => ref.current!, []);
    useIsomorphicLayoutEffect(() => setIsDeferred(false), []);
    return createElement(tag, {
      ...toCustomElementProps(rest),
      ...serverAttributes,
      children: mapChildren ? mapChildren(rest.children as ReactNode) : rest.children,
      [DEFER_HYDRATION]: isDeferred ? '' : undefined,
      ref,
      // The element may have set its state attributes before React hydrates it.
      suppressHydrationWarning: true,
    });
  });
  Component.displayName = tag.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  return Component as unknown as (props: ComponentProps) => ReactElement;
}
