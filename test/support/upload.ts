import { readFileSync } from 'node:fs';

export const example = (name: string) =>
  readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');

/** A `FileInput` */
export const upload = (name: string, content: string | Uint8Array = example(name)) => ({
  name,
  base64: Buffer.from(content).toString('base64'),
});
