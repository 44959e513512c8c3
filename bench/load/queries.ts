export type Queries = Record<string, string>;

/** What every release answers */
export const RELEASED: Queries = {
  dashboard: `query Dashboard($teamId: ID!) { team(id: $teamId) { cases(first: 20) { totalCount
    nodes { name revisions(first: 10) { totalCount nodes { number totalAnnualCost author { name } } } } } } }`,
  revision: `query Revision($from: ID!) { revision(id: $from) { id number totalAnnualCost
    exchangers { name hot { name } cold { name } stage xp shells area
      periods { period { name } duty hotIn hotOut coldIn coldOut ft requiredShells requiredArea } } } }`,
  diff: `query RevisionDiff($from: ID!, $to: ID!) { revisionDiff(from: $from, to: $to) {
    totalAnnualCost { from to delta }
    exchangers { change from { name } to { name } area { delta } periods { period { name } duty { delta } } } } }`,
};

export const ACROSS_CASES: Queries = {
  revisions: `query TeamRevisions($teamId: ID!) { team(id: $teamId) { revisions(first: 20) { totalCount
    nodes { number totalAnnualCost case { name } author { name } } } } }`,
  threads: `query TeamThreads($teamId: ID!) { team(id: $teamId) { threads(first: 20, filter: { isResolved: false }) { totalCount
    nodes { revision { number case { name } } comments(first: 1) { nodes { body } } } } } }`,
  results: `query TeamResults($teamId: ID!) { team(id: $teamId) { exchangerResults(first: 100) { totalCount
    nodes { revision { number case { name } } exchanger { name } result { period { name } duty } } } } }`,
  search: `query Search($text: String!) { search(text: $text, first: 20) { totalCount
    nodes { kind text case { name team { name } } revision { number } } } }`,
};

/** Each is in a tenth of the comments, so that what a search finds grows with the data. */
export const TOPICS =
  'fouling piping vibration corrosion bypass layout drainage baffles nozzles cleaning'.split(' ');

/** Those, a stream, a tag and a word of the cases' source */
export const SOUGHT = [...TOPICS, 'H1', 'E4', 'Isafiade'];
