import { vi } from 'vitest';

/** Waits for `probe` to give something truthy, and returns that. An error counts as "not yet". */
export function until<T>(probe: () => T | Promise<T>): Promise<NonNullable<T>> {
  return vi.waitFor(
    async () => {
      const value = await probe();
      if (!value) throw new Error(`Still waiting for: ${probe}`);
      return value;
    },
    { timeout: 300_000, interval: 100 },
  );
}
