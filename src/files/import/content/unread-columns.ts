import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { placeIn, type Cell } from '../../sheets/sheet.js';
import { unreadColumns } from '../layout/table.js';
import type { ColumnMeaning } from '../meanings.js';
import { isNumeric, isVoid, parseAnswer } from '../vocabulary/numbers.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';

/** A word in a header which says that the column would change the answer. */
interface Clue {
  header: RegExp;
  /** What the column may hold, for the question */
  holds: string;
  meaning?: ColumnMeaning;
  /** The rows on which it matters; by default all */
  on?: 'utilities' | 'streams';
  /** Whether a cell matters; by default, if it is a number other than 0 */
  matters?: (cell: Cell, entry: Entry) => boolean;
}

const isFigure = (cell: Cell): boolean => isNumeric(cell) && /[1-9]/.test(cell.text);
const isFactor = (cell: Cell): boolean => isNumeric(cell) && !/^(1([.,]0*)?|100 ?%?)$/.test(cell.text);
const saysSomething = (cell: Cell): boolean => parseAnswer(cell.text) !== false;

/** Beside a whole duty, a figure on how it comes about is only information. */
const addsHeat = (cell: Cell, { readings }: Entry): boolean =>
  isFigure(cell) && !readings.duty && !readings.supplyEnthalpy && !readings.specificEnthalpy;

const TEMPERATURE_LIMIT =
  /(max|min|limit|extreme?|allow|highest|lowest)\w*\.? (\w+ )?(t|temp\w*)\b|\b(t|temp\w*) ?(max|min|lim)|(max|min|limit).*°[cf]|dew ?point/;

const CLUES: Clue[] = [
  {
    header: /\bsoft|(hard|firm|optional|flexible) target|^(is )?(optional|flexible)\W*$/,
    holds: 'soft targets',
    meaning: 'softTarget',
    on: 'streams',
    matters: saysSomething,
  },
  { header: /\bfoul|\bdirt/, holds: 'fouling resistances', meaning: 'fouling' },
  {
    header: /contrib(?!.*(%|kw))|approach|(δ|∆|\bd|delta )t ?(min|cont)/,
    holds: 'approach contributions',
    meaning: 'approachContribution',
  },
  {
    header: /^(t|temp\w*) ?shift\b/,
    holds: 'approach contributions',
    meaning: 'approachContribution',
    // A larger figure is a shifted temperature.
    matters: (cell) => isFigure(cell) && parseFloat(cell.text) <= 30,
  },
  {
    header: /\boverall.*(coef|htc|\bu\b)|^u\b.*\/ ?\(?(m|h)\w*[²2 -].*[kcf]/,
    holds: 'overall coefficients',
    meaning: 'overallCoefficient',
  },
  {
    header: /co ?[2₂]|emission|carbon|\bghg/,
    holds: 'emission factors',
    meaning: 'emissions',
    on: 'utilities',
  },
  { header: /credit|revenue|income/, holds: 'credits', meaning: 'credit', on: 'utilities' },
  {
    header: /efficien|\bcop\b|η/,
    holds: 'efficiencies, which belong in the prices',
    on: 'utilities',
    matters: isFactor,
  },
  {
    header: /^(?!.*(pressure|bar|psi|pa\b|velocity|heat capacity)).*(\bmax|limit|capacity|availab|\bupper)/,
    holds: 'limits of duty',
    meaning: 'maxDuty',
    on: 'utilities',
  },
  {
    header: /(material|pressure|cost) (cost )?(factor|multiplier)/,
    holds: 'cost factors',
    meaning: 'costFactor',
    matters: isFactor,
  },
  {
    header:
      /\bcount\b|\bqty|quantity|multipl|(number|no\.?) of (units|trains|lines|streams)|(load|scal\w+|flow) factor|utili[sz]ation/,
    holds: 'a multiplier of each flow and duty',
    meaning: 'multiplier',
    on: 'streams',
    matters: isFactor,
  },
  {
    header:
      /latent|(heat|enthalpy) of (vap|evap|cond)|(condens|evaporat|vapori[sz]|boil)\w* (duty|heat|load)/,
    holds: 'the heat of a phase change, which needs a row of its own with equal temperatures',
    on: 'streams',
    matters: addsHeat,
  },
  {
    header: /\bcp\b.*(slope|gradient)|dcp ?\/ ?dt/,
    holds: 'a change of the heat capacity, which needs a row for each segment',
    on: 'streams',
    matters: addsHeat,
  },
  {
    header: /availability|uptime|on.?stream (time|factor)/,
    holds: 'the share of the time for which a stream runs, which needs periods',
    on: 'streams',
    matters: isFactor,
  },
  {
    header: /\bmin\w*\.? (load|duty|flow|use)|must.?run|take.or.pay/,
    holds: 'least duties, which a case cannot keep',
    on: 'utilities',
  },
  { header: /piping|pipework/, holds: 'piping costs, which belong in a table of matches' },
  {
    header: /(compulsory|required|mandatory|allowed|permitted) match|must match/,
    holds: 'matches that are required or the only ones allowed, where a case can only forbid them',
    matters: saysSomething,
  },
];

/** "maxLoad_kW" as "max load kw" */
const wordsOf = (header: string): string =>
  header
    .slice(0, 200)
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|_/gu, ' ')
    .toLowerCase();

/** Asks about each column that nothing reads, though its header says that it would change the answer. */
export function askAboutUnread(entries: Entry[], { findings }: Context): void {
  for (const [table, own] of groupBy(entries, (entry) => entry.table)) {
    for (const { header, index } of unreadColumns(table).filter(({ chosen }) => !chosen)) {
      const words = wordsOf(header);
      const fills = ({ on, matters = isFigure }: Pick<Clue, 'on' | 'matters'>) =>
        own.some((entry) => {
          const cell = entry.row.cells[index];
          return (
            on !== (entry.isUtility ? 'streams' : 'utilities') &&
            cell &&
            !isVoid(cell) &&
            matters(cell, entry)
          );
        });
      const place = placeIn(table.sheet, table.headerRow, index);
      if (TEMPERATURE_LIMIT.test(words) && !/(δ|∆|\bd|delta )t|approach/.test(words)) {
        const message = `Warning: ${quote(header)} seems to hold temperature limits, which a case cannot keep yet. The targets do not depend on them, but a network may take a branch or a bypassed exchanger past them: check its outlet temperatures.`;
        if (fills({})) findings.assume(place, message);
        continue;
      }
      const clue = CLUES.find((each) => each.header.test(words) && fills(each));
      if (!clue) continue;
      const message = `${quote(header)} was not understood, and may hold ${clue.holds}. That would change the answer.`;
      findings.ask(place, message, { option: 'columns', choices: [clue.meaning ?? [], 'ignored'].flat() });
    }
  }
}
