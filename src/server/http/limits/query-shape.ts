import { type DocumentNode, GraphQLError, Kind, parse, type SelectionSetNode, visit } from 'graphql';
import { overLimit, REQUEST_LIMITS as LIMITS, withCode } from './refusal.js';

export const PARSE_FAILED = 'GRAPHQL_PARSE_FAILED';

const tooDeep = () => overLimit(`The query is nested deeper than the limit of ${LIMITS.depth} levels.`);

/** Parses a query, and refuses it where validating or running it could stall the server. */
export function parseWithinLimits(query: string): DocumentNode {
  try {
    const document = parse(query, { maxTokens: LIMITS.tokens });
    checkRepeats(document);
    checkExpandedSize(document);
    return document;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (error instanceof GraphQLError && error.message.endsWith('Parsing aborted.')) {
      throw overLimit(
        `The query is longer than the limit of ${LIMITS.tokens} tokens. Pass data as variables.`,
      );
    }
    throw error instanceof GraphQLError && !error.extensions.code ? withCode(PARSE_FAILED, error) : error;
  }
}

function checkRepeats(document: DocumentNode): void {
  const counts = new Map<string, number>();
  visit(document, {
    Field({ alias, name }) {
      const key = (alias ?? name).value;
      const count = (counts.get(key) ?? 0) + 1;
      if (count > LIMITS.repeats) {
        throw overLimit(`The query names "${key}" more often than the limit of ${LIMITS.repeats} times.`);
      }
      counts.set(key, count);
    },
  });
}

/** Counts a fragment wherever it is spread. The limit on fields also ends the walk. */
function checkExpandedSize({ definitions }: DocumentNode): void {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  if (fragments.length > LIMITS.fragments) {
    throw overLimit(`The query has more fragments than the limit of ${LIMITS.fragments}.`);
  }
  const byName = new Map(fragments.map(({ name, selectionSet }) => [name.value, selectionSet]));
  const walked = new Set<SelectionSetNode>();
  let fields = 0;
  let aliases = 0;

  const walk = (set: SelectionSetNode | undefined, depth: number, within: string[]): void => {
    if (!set) return;
    if (depth > LIMITS.depth) throw tooDeep();
    walked.add(set);
    for (const node of set.selections) {
      if (++fields > LIMITS.fields) {
        throw overLimit(`The query has more fields than the limit of ${LIMITS.fields}.`);
      }
      if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, depth, within);
      else if (node.kind === Kind.FIELD) {
        if (node.alias && ++aliases > LIMITS.aliases) {
          throw overLimit(`The query has more aliases than the limit of ${LIMITS.aliases}.`);
        }
        walk(node.selectionSet, depth + 1, within);
      } else if (!within.includes(node.name.value)) {
        walk(byName.get(node.name.value), depth, [...within, node.name.value]);
      }
    }
  };

  for (const node of definitions) if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, 1, []);
  for (const { selectionSet } of fragments) if (!walked.has(selectionSet)) walk(selectionSet, 1, []);
}
