import { z } from 'zod';
import { InputError, type Fault, type Path } from './fault.js';
import { LIMITS } from './limits.js';

// NUL cannot be stored in PostgreSQL, and half a surrogate pair is no text in any encoding.
const isStorable = (text: string): boolean => !text.includes('\0') && !/\p{Surrogate}/u.test(text);

export const textShape = (maxLength: number) =>
  z.string().max(maxLength).refine(isStorable, 'must not hold a NUL character or broken Unicode');

export const nameShape = textShape(LIMITS.nameLength)
  .refine((name) => name.trim() !== '', 'must not be empty')
  .refine((name) => !/[\p{Cc}]/u.test(name.replaceAll('\0', '')), 'must not hold a control character');

export const numberShape = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);

export const amountShape = z.number().min(0).max(LIMITS.magnitude);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const DEEPEST_FIELD = 8;

/** GraphQL and JSON writers give null for "not given". */
export function withoutNulls(value: unknown, depth = 0): unknown {
  if (depth > DEEPEST_FIELD) return value;
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, depth + 1));
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(([, item]) => item !== null && item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, withoutNulls(item, depth + 1)]));
}

function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

const TYPE_WORDS: Record<string, string> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text',
  array: 'a list',
  object: 'an object',
  boolean: 'true or false',
};

function complaint(issue: z.core.$ZodIssue): Omit<Fault, 'path'> {
  const invalid = (message: string) => ({ code: 'INVALID' as const, message });
  const found = `, not ${quote(issue.input)}`;
  if (issue.input === undefined) return { code: 'MISSING', message: 'is missing' };
  switch (issue.code) {
    case 'invalid_type':
      return invalid(`must be ${TYPE_WORDS[issue.expected] ?? issue.expected}${found}`);
    case 'invalid_value':
      return invalid(`must be one of ${issue.values.map(quote).join(', ')}${found}`);
    case 'too_small':
      if (issue.origin === 'array') return { code: 'MISSING', message: 'must not be empty' };
      return invalid(`must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}${found}`);
    case 'too_big': {
      const counted = issue.origin === 'array' ? 'entries' : issue.origin === 'string' ? 'characters' : '';
      if (counted)
        return { code: 'LIMIT_EXCEEDED', message: `is over the limit of ${issue.maximum} ${counted}` };
      return invalid(`must be ${issue.inclusive ? 'at most' : 'below'} ${issue.maximum}${found}`);
    }
    default:
      return invalid(issue.message);
  }
}

/** The names along a path, innermost first: ` of "H1" in "P2"`. */
function placeOf(input: unknown, path: Path): string {
  const names: string[] = [];
  let value = input;
  for (const key of path) {
    value = isRecord(value) ? value[key] : Array.isArray(value) ? value[Number(key)] : undefined;
    const name = isRecord(value) ? (value.name ?? value.period) : undefined;
    if (typeof name === 'string') names.unshift(quote(name));
  }
  return names.length ? ` of ${names.join(' in ')}` : '';
}

export function shapeFaults(error: z.ZodError, input: unknown): Fault[] {
  return error.issues.flatMap((issue): Fault[] => {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    const place = placeOf(input, path);
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        code: 'INVALID',
        message: `The field ${quote(key)}${place} is unknown. Check its spelling.`,
        path: [...path, key],
      }));
    }
    const field = path.at(-1) ?? 'The input';
    const { code, message } = complaint(issue);
    const subject = typeof field === 'number' ? `Entry ${field + 1}` : field;
    return [{ code, message: `${subject}${place} ${message}.`, path }];
  });
}

export function parseShape<Shape extends z.ZodType>(shape: Shape, input: unknown): z.output<Shape> {
  const given = withoutNulls(input);
  const parsed = shape.safeParse(given, { reportInput: true });
  if (!parsed.success) throw new InputError(shapeFaults(parsed.error, given));
  return parsed.data;
}
