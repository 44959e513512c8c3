import { useSyncExternalStore } from 'react';

const GATHER_MS = 250;
const listeners = new Set<() => void>();
let generation = 0;
let pending: ReturnType<typeof setTimeout> | undefined;

/** Every query on the page asks again. Nothing is cached, so nothing else can be out of date. */
export function refresh(): void {
  clearTimeout(pending);
  pending = undefined;
  generation += 1;
  for (const listener of listeners) listener();
}

/** One refresh for a burst of events. */
export function refreshSoon(): void {
  pending ??= setTimeout(refresh, GATHER_MS);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useGeneration = (): number => useSyncExternalStore(subscribe, () => generation);
