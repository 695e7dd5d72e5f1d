import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';

/** `useLayoutEffect`, except on a server, where React 18 warns about it. */
export const useIsomorphicLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => (): void => undefined;

/** True on a server and while hydrating. */
export const useIsServerRender = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
