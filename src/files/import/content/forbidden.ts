import type { Match } from '../../../engine/model/case.js';
import type { Place } from '../../file-fault.js';
import { readText } from '../../sheets/cell-text.js';
import { placeIn } from '../../sheets/sheet.js';
import { columnsOf } from '../layout/table.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { kindOf } from './roles.js';

export interface PlacedMatch {
  match: Partial<Match>;
  place: Place;
}

/** Forbidden matches from a table of pairs, and from a column that lists each stream's forbidden partners. */
export function settleForbidden(names: Map<Entry, string>[], { tables }: Context): PlacedMatch[] {
  const pairs = tables
    .filter(({ content }) => content === 'forbiddenMatches')
    .flatMap((table) =>
      table.lines.map(({ row }) => {
        const [hot, cold] = (['hotSide', 'coldSide'] as const).map((side) => {
          const cell = row.cells[columnsOf(table, side)[0].index];
          return cell && readText(cell.text);
        });
        return { match: { hot, cold }, place: placeIn(table.sheet, row) };
      }),
    );

  const named = names.flatMap((ofPeriod) => [...ofPeriod]);
  const known = new Set(named.map(([, name]) => name));
  const listed = new Map<string, PlacedMatch>();
  const split = (text: string, separator: RegExp) =>
    known.has(text) ? [text] : text.split(separator).map((part) => part.trim());
  for (const [entry, name] of named) {
    const partners = split(entry.forbidden ?? '', /[,;]/).flatMap((part) => split(part, / +/));
    for (const partner of partners.filter(Boolean)) {
      const match = kindOf(entry) === 'cold' ? { hot: partner, cold: name } : { hot: name, cold: partner };
      listed.set(JSON.stringify(match), { match, place: entry.placeOf('forbiddenMatches') });
    }
  }
  return [...pairs, ...listed.values()];
}
