import { ObjectType, type ClassType } from 'type-graphql';
import { enumType, Has, MayHave, objectType, type TypeThunk } from './fields.js';
import type { UserErrorCode } from './user-error.js';

const CODES: Record<UserErrorCode, string> = {
  INVALID: 'A value is malformed, out of range or at odds with another.',
  MISSING: 'Something that is needed was not given.',
  LIMIT_EXCEEDED: 'A stated limit of the server was passed.',
  INFEASIBLE: 'The input is well formed, but breaks the physics or the design rules.',
  NOT_FOUND: 'The object does not exist, or belongs to a team that you are not in.',
  UNAUTHENTICATED: 'You are not signed in, or the credentials are wrong.',
  FORBIDDEN: 'Your role or your token does not allow this.',
  CONFLICT: 'What you expected to be current no longer is. Nothing was written.',
  ARCHIVED: 'The case is archived. Restore it first.',
  RATE_LIMITED: 'There were too many attempts. Try again later.',
};

export const UserErrorCodeEnum = enumType(
  'UserErrorCode',
  'The kind of a fault, for programs to act on.',
  Object.fromEntries(Object.entries(CODES).map(([code, text]) => [code, [code, text]])),
);

@ObjectType('UserError', { description: 'One thing wrong with an input, a case or a network.' })
export class UserErrorType {
  @Has(() => UserErrorCodeEnum, 'The kind of fault.') code!: UserErrorCode;
  @Has(() => String, 'The cause and the place, in words.') message!: string;
  @Has(() => [String], 'The way to the field at fault, below `input`. List positions count from 0.')
  path!: (string | number)[];
}

/**
 * The payload of a mutation: `userErrors`, and the given fields, which are null on a fault.
 * A resolver returns those fields alone, and throws a `UserError` or an `InputError` to refuse.
 */
export function payloadType(
  mutation: string,
  fields: Record<string, [type: TypeThunk, description: string]> = {},
): ClassType {
  const results = Object.entries(fields).map(([key, [type, text]]) => [key, MayHave(type, text)] as const);
  return objectType(
    `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Payload`,
    `The result of \`${mutation}\`.`,
    {
      ...Object.fromEntries(results),
      userErrors: Has(() => [UserErrorType], 'Every fault that stopped the mutation; empty on success.'),
    },
  );
}
