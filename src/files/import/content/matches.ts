import type { Kind, MatchData } from '../../../engine/model/case.js';
import { LIMITS } from '../../../engine/model/limits.js';
import { groupBy } from '../../../engine/model/lists.js';
import { pairKey } from '../../../engine/model/matches.js';
import { quote, type Place } from '../../file-fault.js';
import { readText } from '../../sheets/cell-text.js';
import { placeIn } from '../../sheets/sheet.js';
import { columnsOf, type Table } from '../layout/table.js';
import { scaled } from '../vocabulary/units.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import { standardValue, type Reading } from './readings.js';
import { kindOf } from './roles.js';

export interface PlacedMatch {
  match: Partial<MatchData>;
  place: Place;
}

function pairsIn({ tables }: Context, wanted: Table['content']) {
  return tables
    .filter(({ content }) => content === wanted)
    .flatMap((table) =>
      table.lines.map(({ row }) => {
        const [hot, cold] = (['hotSide', 'coldSide'] as const).map((side) => {
          const cell = row.cells[columnsOf(table, side)[0].index];
          return cell && readText(cell.text);
        });
        return { match: { hot, cold }, place: placeIn(table.sheet, row), table, row };
      }),
    );
}

/** Forbidden matches from a table of pairs, and from a column that lists each stream's forbidden partners. */
export function settleForbidden(names: Map<Entry, string>[], context: Context): PlacedMatch[] {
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
  return [...pairsIn(context, 'forbiddenMatches'), ...listed.values()];
}

export const namesInMatches = (names: Map<Entry, string>[], context: Context): string[] =>
  [...settleForbidden(names, context), ...pairsIn(context, 'matches')].flatMap(({ match }) =>
    [match.hot ?? [], match.cold ?? []].flat(),
  );

/** A stream or utility, with the overall coefficient that its row gives, in any period. */
export interface Partner {
  name: string;
  kind: Kind;
  isUtility: boolean;
  coefficient?: Reading;
}

/** The coefficient of a match from those of its sides. A utility's is that of its heaters or coolers. */
function coefficientsBySide(partners: Partner[], context: Context): PlacedMatch[] {
  const { findings, reader } = context;
  const settings = settingsOf(context, 'overallCoefficient');
  if (!settings.length && !partners.some(({ coefficient }) => coefficient)) return [];
  const stated = (reading: Reading) => ({
    value: standardValue('overallCoefficient', reading, findings),
    place: reading.place,
  });
  const usual = new Map(
    settings.map((setting) => [setting.role, stated(reader.ofSetting('overallCoefficient', setting))]),
  );
  const least = (all: ReturnType<typeof stated>[], doubt: string) => {
    const [lowest, ...others] = all.filter(({ value }) => value > 0).sort((a, b) => a.value - b.value);
    if (others.some(({ value }) => value !== lowest.value))
      findings.assume(lowest.place, `${doubt}, the lower was used.`);
    return lowest ? [lowest] : [];
  };
  const sides = [...groupBy(partners, ({ name }) => name).values()].map((same) => ({
    ...same[0],
    own: least(
      same.flatMap(({ coefficient }) => (coefficient ? stated(coefficient) : [])),
      `Where the overall coefficient of ${quote(same[0].name)} differs between periods`,
    ),
  }));
  const [hots, colds] = ['hot', 'cold'].map((wanted) => sides.filter(({ kind }) => kind === wanted));
  const matches = hots.flatMap((hot) =>
    colds.flatMap((cold): PlacedMatch[] => {
      if (hot.isUtility && cold.isUtility) return [];
      const utility = [hot, cold].find(({ isUtility }) => isUtility);
      const ofUtility = utility && (utility.own.at(0) ?? usual.get(utility === hot ? 'heater' : 'cooler'));
      const found =
        ofUtility ??
        least([...hot.own, ...cold.own], 'Where both streams of a match give an overall coefficient').at(0) ??
        usual.get(undefined);
      return found
        ? [{ match: { hot: hot.name, cold: cold.name, overallCoefficient: found.value }, place: found.place }]
        : [];
    }),
  );
  if (!matches.length) return [];
  const { place } = matches[0];
  if (matches.length <= LIMITS.matches) {
    findings.assume(
      place,
      'An overall coefficient holds for every match that it can apply to, in place of film coefficients and fouling.',
    );
    return matches;
  }
  const message = `Overall coefficients for ${matches.length} matches are over the limit of ${LIMITS.matches}. Give film coefficients instead.`;
  findings.overLimit(place, message);
  return [];
}

/** The overall coefficients and piping costs of matches: from a table of pairs, or else from their sides. */
export function settleMatches(partners: Partner[], context: Context): PlacedMatch[] {
  const { findings, reader } = context;
  const bySide = new Map(
    coefficientsBySide(partners, context).map((each) => [
      pairKey(each.match.hot ?? '', each.match.cold ?? ''),
      each,
    ]),
  );
  const colds = new Set(partners.flatMap(({ name, kind }) => (kind === 'cold' ? name : [])));
  const ofGrids = new Map<string, PlacedMatch>();
  const listed = pairsIn(context, 'matches').flatMap(({ match: written, place, table, row }) => {
    const isTurned = table.isGrid && colds.has(written.hot ?? '');
    const match = isTurned ? { hot: written.cold, cold: written.hot } : written;
    const { overallCoefficient: coefficient, pipingCost: piping } = reader.ofRow(table, table.columns, row);
    const key = pairKey(match.hot ?? '', match.cold ?? '');
    // One grid may give a match its coefficient, and another its piping.
    const known = (bySide.get(key) ?? ofGrids.get(key))?.match;
    const described: PlacedMatch = {
      match: {
        ...match,
        overallCoefficient: coefficient
          ? standardValue('overallCoefficient', coefficient, findings)
          : known?.overallCoefficient,
        pipingCost: piping ? scaled(piping.value, piping.unit?.factor ?? 1) : known?.pipingCost,
      },
      place,
    };
    bySide.delete(key);
    if (table.isGrid) ofGrids.set(key, described);
    return table.isGrid ? [] : described;
  });
  return [...listed, ...ofGrids.values(), ...bySide.values()];
}
