import { z } from 'zod';
import { textShape } from '../../engine/model/shape.js';
import { sha256 } from '../platform/secrets.js';
import { userError } from './user-error.js';

/** The SQL types that a list can be sorted by, with what a cursor may hold for each. */
const KEY_SHAPES = {
  int: z.int32(),
  float8: z.number(),
  text: textShape(10_000),
  timestamptz: z.iso.datetime().refine((time) => !time.startsWith('0000')),
};

export type KeyType = keyof typeof KEY_SHAPES;

/** A row's place in a sorted list. It stays valid while rows come and go. */
export interface Place {
  key: string | number | Date;
  id: string;
}

/** Reads and writes the cursors of one order, which the text `order` tells from all others. */
export function cursorCodec(order: string, type: KeyType) {
  const tag = sha256(order).slice(0, 6);
  return {
    encode: ({ key, id }: Place) => Buffer.from(JSON.stringify([tag, key, id])).toString('base64url'),
    decode(cursor: string, argument: string): Place {
      try {
        const shape = z.tuple([z.literal(tag), KEY_SHAPES[type], z.guid()]);
        const [, key, id] = shape.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
        return { key, id };
      } catch {
        throw userError('INVALID', `\`${argument}\` is no cursor of this list in this order.`, [argument]);
      }
    },
  };
}
