import { inject } from 'vitest';

/** Asks global-setup.ts for something that all test files share. The first to ask waits for it to be made. */
export async function sharedResource(name: 'template' | 'web'): Promise<string> {
  const response = await fetch(`${inject('resources')}/${name}`);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}
