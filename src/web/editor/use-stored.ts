import { useEffect, useState } from 'react';

const PREFIX = 'heatloom.draft.';

export const hasStored = (key: string): boolean => sessionStorage.getItem(PREFIX + key) !== null;

/** Unsaved work, which outlives a reload, a visit to another view and an expired session, but not the tab. */
export function useStored<Value>(key: string): [Value | null, (value: Value | null) => void] {
  const [value, setValue] = useState<Value | null>(() =>
    JSON.parse(sessionStorage.getItem(PREFIX + key) ?? 'null'),
  );
  const isUnsaved = value !== null;
  useEffect(() => {
    const warn = (event: Event) => event.preventDefault();
    if (isUnsaved) addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isUnsaved]);

  function set(next: Value | null): void {
    setValue(next);
    sessionStorage.removeItem(PREFIX + key);
    try {
      if (next !== null) sessionStorage.setItem(PREFIX + key, JSON.stringify(next));
    } catch {
      // Over the browser's quota, the work still lives in the page.
    }
  }
  return [value, set];
}
