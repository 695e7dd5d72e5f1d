import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';

/** `useLayoutEffect`, except on a server, where React 18 warns about it. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => (): void => undefined;

/** True on a server and while hydrating. */
export const useIsServed = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
