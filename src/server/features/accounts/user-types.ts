import { ObjectType } from 'type-graphql';
import { Has } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';

/** Its root is a `User` row. */
@ObjectType('User', { implements: Node, description: 'A person with an account.' })
export class UserType {
  @Has(() => String, 'What others see.') name!: string;
  @Has(() => String, 'What they sign in with, in lower case. The server does not verify it.') email!: string;
}
