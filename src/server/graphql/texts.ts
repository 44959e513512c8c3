import { z } from 'zod';
import { parseShape, textShape } from '../../engine/model/shape.js';

const messageShape = z.object({ message: textShape(2000).trim().default('') });

/** The `message` of an input, which says why a version or a revision was made. */
export function parseMessage({ message }: { message?: string | null }): string {
  return parseShape(messageShape, { message }).message;
}
