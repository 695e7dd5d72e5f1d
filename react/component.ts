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
import { DEFER } from '../components/hydration.js';
import { Description, type ElementClass, type Props } from './description.js';
import { listen, retellPast, type Events } from './events.js';
import { useCommit, useIsServed } from './hooks.js';
import { Properties } from './properties.js';

export interface ComponentOptions {
  tag: string;
  elementClass: ElementClass;
  events?: Events;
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
  description: Description,
  own: Props,
): void {
  const properties = useRef<Properties>(undefined);
  useCommit(() => {
    const element = ref.current!;
    // An element in a template is not upgraded, and clones of it get only its attributes.
    if (!element.matches(':defined')) {
      const attributes = Object.entries(description.attributesFor(own));
      return attributes.forEach(([name, value]) => element.setAttribute(name, value));
    }
    if (!properties.current) retellPast(element);
    properties.current ??= new Properties(element, description);
    properties.current.apply(own);
  });
}

function useEvents(ref: RefObject<HTMLElement | null>, events: Events, handlers: Props): void {
  const latest = useRef(handlers);
  useCommit(() => {
    latest.current = handlers;
  });
  useCommit(() => listen(ref.current!, events, () => latest.current), []);
}

export function component<ComponentProps>(
  options: ComponentOptions,
): (props: ComponentProps) => ReactElement {
  const { tag, elementClass, events = {}, waitsFor, mapChildren } = options;
  const description = new Description(elementClass);

  const Component = forwardRef<HTMLElement, Props>((props, outerRef) => {
    const [handlers, others] = splitProps(props, (name) => Object.hasOwn(events, name));
    const [own, rest] = splitProps(others, (name) => description.owns(name));
    const ref = useRef<HTMLElement>(null);
    const isServerRender = useIsServed();
    const [isDeferred, setIsDeferred] = useState(
      waitsFor === 'mount' || (isServerRender && !!waitsFor),
    );
    // Computed once, so that React never updates these attributes and the element can own them.
    const [serverAttributes] = useState(() =>
      isServerRender ? description.attributesFor(own) : {},
    );

    useEvents(ref, events, handlers);
    useProperties(ref, description, own);
    useImperativeHandle(outerRef, () => ref.current!, []);
    useCommit(() => setIsDeferred(false), []);
    return createElement(tag, {
      ...toCustomElementProps(rest),
      ...serverAttributes,
      children: mapChildren ? mapChildren(rest.children as ReactNode) : rest.children,
      [DEFER]: isDeferred ? '' : undefined,
      ref,
      // The element may have set its state attributes before React hydrates it.
      suppressHydrationWarning: true,
    });
  });
  Component.displayName = tag.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  return Component as unknown as (props: ComponentProps) => ReactElement;
}
