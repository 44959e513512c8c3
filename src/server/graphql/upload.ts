import { InputType } from 'type-graphql';
import type { Path } from '../../engine/model/fault.js';
import { Has } from './fields.js';
import { userError } from './user-error.js';

@InputType('FileInput', { description: 'An uploaded file.' })
export class FileInput {
  @Has(() => String, 'Its name, with the extension.') name!: string;
  @Has(() => String, 'Its bytes, in Base64.') base64!: string;
}

export function decodeUpload({ name, base64 }: FileInput, path: Path): { name: string; bytes: Uint8Array } {
  // Node skips what is not Base64, and would so read other bytes than were meant.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(base64)) {
    throw userError('INVALID', `The content of "${name.slice(0, 200)}" is not Base64.`, [...path, 'base64']);
  }
  return { name, bytes: Buffer.from(base64, 'base64') };
}
