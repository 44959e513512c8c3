import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Path } from '../engine/model/fault.js';
import { quote, type Place } from './file-fault.js';
import type { Findings } from './findings.js';

export interface JsonDocument {
  value: unknown;
  /** The line and column of a value, or of the nearest one around it that exists */
  placeOf(path: Path): Place;
}

const SYNTAX_FAULTS: Record<string, string> = {
  InvalidSymbol: 'this is neither a number nor text in straight double quotes',
  InvalidNumberFormat: 'this number is malformed',
  PropertyNameExpected: 'a field name in double quotes is expected; look for a stray or decimal comma',
  ValueExpected: 'a value is expected; look for a stray comma',
  ColonExpected: 'a colon is expected',
  CommaExpected: 'a comma is expected',
  CloseBraceExpected: 'a closing } is expected',
  CloseBracketExpected: 'a closing ] is expected',
  EndOfFileExpected: 'the document has ended, but more follows',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'this text has no closing quote',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
};

function locator(file: string, text: string): (offset: number) => Place {
  const lineStarts = [0];
  for (const end of text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length);
  return (offset) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, row: low + 1, column: String(offset - lineStarts[low] + 1) };
  };
}

/** `JSON.parse` would keep the last of two equal keys without a word. */
function repeatedKeys(root: Node): Node[] {
  const repeated: Node[] = [];
  const pending = [root];
  for (const node of pending) {
    const seen = new Set<unknown>();
    for (const child of node.children ?? []) {
      const key = node.type === 'object' ? child.children?.[0] : undefined;
      if (key && seen.has(key.value)) repeated.push(key);
      seen.add(key?.value);
      if (child.children) pending.push(child);
    }
  }
  return repeated;
}

/** Strict JSON, or null after a fault with its line and column. */
export function readJson(file: string, text: string, findings: Findings): JsonDocument | null {
  const placeAt = locator(file, text);
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    findings.overLimit({ file }, 'The JSON is nested too deeply.');
    return null;
  }
  if (errors.length || !root) {
    const { error, offset = 0 } = errors.at(0) ?? {};
    const cause = (error && SYNTAX_FAULTS[printParseErrorCode(error)]) ?? 'a character is not allowed here';
    const near = text.slice(offset, offset + 20).split(/[\r\n]/)[0];
    findings.fault(placeAt(offset), `Not valid JSON at ${near ? quote(near) : 'the end'}: ${cause}.`);
    return null;
  }
  const repeated = repeatedKeys(root);
  for (const key of repeated) {
    findings.fault(placeAt(key.offset), `The field ${quote(String(key.value))} is given twice.`);
  }
  if (repeated.length) return null;

  const tree = root;
  const placeOf = (path: Path): Place => {
    if (!path.length) return { file };
    const node = findNodeAtLocation(tree, path);
    return node ? placeAt(node.offset) : placeOf(path.slice(0, -1));
  };
  return { value: JSON.parse(text), placeOf };
}
