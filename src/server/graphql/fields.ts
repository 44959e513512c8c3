import 'reflect-metadata';
import { Arg, Field, ID, ObjectType, registerEnumType, type ClassType } from 'type-graphql';

export type TypeThunk = NonNullable<Parameters<typeof Field>[0]>;

/** A field that always has a value. */
export const Has = (type: TypeThunk, description: string): PropertyDecorator => Field(type, { description });

/** A field that may be null. */
export const MayHave = (type: TypeThunk, description: string): PropertyDecorator =>
  Field(type, { description, nullable: true });

/** The one argument of a mutation. */
export const Input = (type: TypeThunk) => Arg('input', type, { description: 'What to do, and to what.' });

export const IdArg = (name = 'id', description = 'Its global id.') => Arg(name, () => ID, { description });

/** An enum from `{ NAME: [value in code, description] }`. */
export function enumType(
  name: string,
  description: string,
  members: Record<string, readonly [value: string, description: string]>,
): Record<string, string> {
  const entries = Object.entries(members);
  const values = Object.fromEntries(entries.map(([key, [value]]) => [key, value]));
  const valuesConfig = Object.fromEntries(entries.map(([key, [, text]]) => [key, { description: text }]));
  registerEnumType(values, { name, description, valuesConfig });
  return values;
}

/** Gives a type fields that other types have too. */
export function WithFields(fields: Record<string, PropertyDecorator>): ClassDecorator {
  return (type) => {
    for (const [key, decorate] of Object.entries(fields)) decorate(type.prototype, key);
  };
}

/** An object type that is made by a function, and so has no class of its own. */
export function objectType(
  name: string,
  description: string,
  fields: Record<string, PropertyDecorator>,
): ClassType {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- type-graphql keys its metadata by class
  const type = class {};
  WithFields(fields)(type);
  ObjectType(name, { description })(type);
  return type;
}
