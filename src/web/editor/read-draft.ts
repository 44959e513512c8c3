import type { Fault } from '../api/faults.js';
import type { CaseInput, Kind } from '../generated/graphql.js';
import { numberProblem, readNumber } from '../ui/read-number.js';
import { cellOf, isBlank, type Draft, type Entry, type StreamEntry } from './draft.js';

/** A fault at a cell, or at a row where there is no `key`, or nowhere where there is no `entry`. */
export interface CellFault extends Fault {
  entry?: Entry;
  key?: string;
  periodId?: string;
}

const KINDS: readonly string[] = ['HOT', 'COLD'] satisfies Kind[];
const isKind = (text: string): text is Kind => KINDS.includes(text);

/** Turns cells into values, and notes those that the API's types would not even take. */
export class CellReader {
  readonly faults: CellFault[] = [];
  private readonly places = new Map<string, Pick<CellFault, 'entry' | 'periodId'>>();

  /** `path` is where the entry will stand in the input. */
  at(entry: Entry, path: (string | number)[], noun: string, periodId?: string) {
    this.places.set(path.join('.'), { entry, periodId });
    const label = [noun, cellOf(entry, 'name').trim()].join(' ').trim();
    const refuse = (key: string, message: string) =>
      this.faults.push({ entry, key, periodId, message: `${label}: ${message}` });
    const text = (key: string) => cellOf(entry, key).trim();
    function optional(key: string): number | null {
      const problem = numberProblem(text(key));
      if (problem) refuse(key, problem);
      return readNumber(text(key));
    }
    function required(key: string, what: string): number {
      if (!text(key)) refuse(key, `the ${what} is missing.`);
      return optional(key) ?? NaN;
    }
    function kind(isRequired: boolean): Kind | null {
      const typed = text('kind');
      if (isKind(typed)) return typed;
      if (typed || isRequired) refuse('kind', 'choose hot or cold.');
      return null;
    }
    function flag(key: string): true | null {
      if (text(key) && text(key) !== 'true') refuse(key, 'choose yes or no.');
      return text(key) ? true : null;
    }
    return { text, optional, required, kind, flag };
  }

  private side(entry: Entry, path: (string | number)[], noun: string, periodId?: string) {
    const read = this.at(entry, path, noun, periodId);
    const side = {
      name: read.text('name'),
      supply: read.required('supply', 'supply temperature'),
      target: read.required('target', 'target temperature'),
      h: read.optional('h'),
      fouling: read.optional('fouling'),
      approachContribution: read.optional('approachContribution'),
      costFactor: read.optional('costFactor'),
    };
    return { read, side };
  }

  private segments(stream: StreamEntry, path: (string | number)[], periodId: string) {
    const segments = filled(stream.segments ?? []).map((row, at) => {
      const noun = `Segment ${at + 1} of ${cellOf(stream, 'name')}`;
      const { required, optional } = this.at(row, [...path, at], noun, periodId);
      return {
        target: required('target', 'target temperature'),
        heatCapacityFlow: optional('heatCapacityFlow'),
        duty: optional('duty'),
        h: optional('h'),
        approachContribution: optional('approachContribution'),
      };
    });
    return segments.length ? segments : null;
  }

  streams(rows: readonly StreamEntry[], path: (string | number)[], periodId: string) {
    return filled(rows).map((row, at) => {
      const { read, side } = this.side(row, [...path, at], 'Stream', periodId);
      const load = { heatCapacityFlow: read.optional('heatCapacityFlow'), duty: read.optional('duty') };
      return {
        ...side,
        ...load,
        kind: read.kind(false),
        zone: read.text('zone') || null,
        softTarget: read.flag('softTarget'),
        segments: this.segments(row, [...path, at, 'segments'], periodId),
      };
    });
  }

  utilities(rows: readonly Entry[], path: (string | number)[], periodId?: string) {
    return filled(rows).map((row, at) => {
      const { read, side } = this.side(row, [...path, at], 'Utility', periodId);
      const implied = side.supply > side.target ? 'HOT' : 'COLD';
      return {
        ...side,
        cost: read.optional('cost'),
        maxDuty: read.optional('maxDuty'),
        emissions: read.optional('emissions'),
        kind: read.kind(side.supply === side.target) ?? implied,
      };
    });
  }

  /** A law of which any part may be blank; null where all are. */
  costLaw(row: Entry, path: string[], noun: string) {
    const { optional } = this.at(row, path, noun);
    if (isBlank(row)) return null;
    return {
      fixed: optional('fixed'),
      areaCoefficient: optional('areaCoefficient'),
      areaExponent: optional('areaExponent'),
    };
  }

  /** Finds the cell of a fault whose path leads into the input. */
  locate(fault: Fault): CellFault {
    const path = (fault.path ?? []).filter((step, at) => at > 0 || step !== 'case');
    for (let length = path.length; length >= 0; length--) {
      const place = this.places.get(path.slice(0, length).join('.'));
      if (place) return { ...fault, ...place, key: path.at(length) };
    }
    return fault;
  }
}

const filled = <Row extends Entry>(rows: readonly Row[]) => rows.filter((row) => !isBlank(row));

/** The parts of the costs that are typed among the details of the case */
const COST_DETAILS = ['annualisationFactor', 'crossZone', 'carbonPrice'];

function readCosts(reader: CellReader, { details, costLaws }: Draft): CaseInput['costs'] {
  if (costLaws.every(isBlank) && COST_DETAILS.every((key) => !cellOf(details, key).trim())) return null;
  const [general, heater, cooler] = costLaws;
  const { required } = reader.at(general, ['costs'], 'Exchanger cost');
  const whole = reader.at(details, [], 'Exchanger cost');
  return {
    fixed: required('fixed', 'fixed cost'),
    areaCoefficient: required('areaCoefficient', 'area coefficient'),
    areaExponent: required('areaExponent', 'area exponent'),
    annualisationFactor: whole.required('annualisationFactor', 'annualisation factor'),
    basis: whole.text('basis') === 'EXCHANGER' ? 'EXCHANGER' : 'SHELL',
    crossZone: whole.optional('crossZone'),
    carbonPrice: whole.optional('carbonPrice'),
    heater: reader.costLaw(heater, ['costs', 'heater'], 'Heater cost'),
    cooler: reader.costLaw(cooler, ['costs', 'cooler'], 'Cooler cost'),
  };
}

export interface Reading {
  /** Null where there are faults */
  input: CaseInput | null;
  faults: CellFault[];
  locate: (fault: Fault) => CellFault;
}

/**
 * The rules of a case are the server's: its faults come back through `locate`. A blank cell is sent as null,
 * since the server keeps the values of a field that is left out.
 */
export function readDraft(draft: Draft): Reading {
  const reader = new CellReader();
  const details = reader.at(draft.details, [], 'Case');
  const input: CaseInput = {
    name: details.text('name'),
    source: details.text('source') || null,
    currency: details.text('currency') || null,
    temperatureUnit: draft.unit,
    minApproach: details.required('minApproach', 'minimum approach'),
    periods: draft.periods.map((period, at) => {
      const read = reader.at(period, ['periods', at], 'Period', period.id);
      return {
        name: read.text('name'),
        duration: read.required('duration', 'duration'),
        streams: reader.streams(period.streams, ['periods', at, 'streams'], period.id),
        utilities: reader.utilities(period.utilities, ['periods', at, 'utilities'], period.id),
      };
    }),
    costs: readCosts(reader, draft),
    forbiddenMatches: filled(draft.forbiddenMatches).map((row, at) => {
      const { text } = reader.at(row, ['forbiddenMatches', at], 'Forbidden match');
      return { hot: text('hot'), cold: text('cold') };
    }),
    matches: filled(draft.matches ?? []).map((row, at) => {
      const { text, optional } = reader.at(row, ['matches', at], 'Match');
      return {
        hot: text('hot'),
        cold: text('cold'),
        overallCoefficient: optional('overallCoefficient'),
        pipingCost: optional('pipingCost'),
      };
    }),
  };
  const locate = (fault: Fault) => {
    const key = COST_DETAILS.find((each) => each === fault.path?.at(-1));
    return key ? { ...fault, entry: draft.details, key } : reader.locate(fault);
  };
  return { input: reader.faults.length ? null : input, faults: reader.faults, locate };
}
