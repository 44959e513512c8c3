import { type DocumentNode, visit } from 'graphql';
import { formatPath, type Path } from '../../../engine/model/fault.js';
import { overLimit, refusal, REQUEST_LIMITS } from './refusal.js';

/** Refuses what PostgreSQL cannot store and no calculation can use, wherever it stands in a request. */
export function checkInputValues(document: DocumentNode, variables: Record<string, unknown>): void {
  visit(document, {
    StringValue: ({ value, loc }) => refuseIfBad(value, () => `The text in line ${loc?.startToken.line}`),
    FloatValue: ({ value, loc }) => refuseIfBad(+value, () => `The number in line ${loc?.startToken.line}`),
    IntValue: ({ value, loc }) => refuseIfBad(+value, () => `The number in line ${loc?.startToken.line}`),
  });
  checkVariable(variables, []);
}

function checkVariable(value: unknown, path: Path): void {
  const place = () => `The variable $${formatPath(path)}`;
  if (typeof value !== 'object' || value === null) return refuseIfBad(value, place);
  if (path.length > REQUEST_LIMITS.variableDepth) {
    throw overLimit(`A variable is nested deeper than the limit of ${REQUEST_LIMITS.variableDepth} levels.`);
  }
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    refuseIfBad(key, place);
    path.push(key);
    checkVariable(child, path);
    path.pop();
  }
}

function refuseIfBad(value: unknown, place: () => string): void {
  const fault = faultOf(value);
  if (fault) throw refusal('BAD_USER_INPUT', `${place()} ${fault}.`);
}

function faultOf(value: unknown): string | null {
  if (typeof value === 'number') return Number.isFinite(value) ? null : 'is not a finite number';
  if (typeof value !== 'string') return null;
  if (value.includes('\0')) return 'contains a NUL character';
  return /\p{Surrogate}/u.test(value) ? 'is not valid Unicode: it contains half a surrogate pair' : null;
}
