import type { Stream } from '../../../engine/model/case.js';
import { figure } from '../../../engine/model/fault.js';
import { quote } from '../../file-fault.js';
import { hasColumn } from '../layout/table.js';
import { SIZES } from '../vocabulary/quantities.js';
import { rounded } from '../vocabulary/units.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { standardValue } from './readings.js';
import { kindOf } from './roles.js';

type Load = Pick<Stream, 'heatCapacityFlow' | 'duty'>;

/** Tables round their figures, so two ways to the same duty may differ by this share. */
const ROUNDING = 0.02;

const REMEDY = { option: 'columns' } as const;

/** Whether the duties of one kind, and only those, are negative: a sign convention, not a slip. */
export function hasSignedDuties(streams: Entry[]): boolean {
  const [hot, cold] = ['hot', 'cold'].map((kind) => {
    const duties = streams.flatMap((entry) => (kindOf(entry) === kind && entry.readings.duty?.value) || []);
    return new Set(duties.map(Math.sign));
  });
  return hot.size <= 1 && cold.size <= 1 && hot.has(-1) !== cold.has(-1);
}

function withoutLoad(entry: Entry, name: string, { findings }: Context): Load {
  const { readings, group, table } = entry;
  if (readings.massFlow?.value === 0) return { heatCapacityFlow: 0 };
  if (entry.markedOff && !readings.massFlow) {
    findings.assume(
      entry.placeOf(),
      `${quote(name)} has a dash or the like for its flow, and was taken to be off there.`,
    );
    return { heatCapacityFlow: 0 };
  }
  const column = SIZES.find((size) => hasColumn(group, size));
  if (readings.massFlow) {
    findings.fault(
      entry.placeOf('specificHeat'),
      `${quote(name)} has a mass flow, but no specific heat.`,
      {},
      'MISSING',
    );
  } else if (column) {
    const message = `${quote(name)} has no flow or duty. Write 0 if it is off, or give it the type "hot utility" or "cold utility".`;
    findings.fault(entry.placeOf(column), message, {}, 'MISSING');
  } else {
    const message = 'No column holds the heat capacity flow, the duty or the mass flow.';
    findings.ask({ ...entry.placeOf(), row: table.headerRow.number }, message, REMEDY);
  }
  return { duty: NaN };
}

/** A stream's heat capacity flow or duty, from whichever columns it fills. `span` is in K. */
export function loadOf(entry: Entry, name: string, span: number, signed: boolean, context: Context): Load {
  const { findings } = context;
  const { readings } = entry;
  const value = (quantity: keyof typeof readings) =>
    readings[quantity] && standardValue(quantity, readings[quantity], findings);
  const byMass = (quantity: 'specificHeat' | 'specificEnthalpy') =>
    readings.massFlow && readings[quantity] && rounded((value('massFlow') ?? NaN) * (value(quantity) ?? NaN));

  const heatCapacityFlow = value('heatCapacityFlow') ?? byMass('specificHeat');
  let duty = value('duty') ?? byMass('specificEnthalpy');
  if (duty !== undefined && duty < 0 && signed) {
    findings.assume(entry.placeOf('duty'), 'The sign of a duty was taken to show only its direction.');
    duty = -duty;
  }
  if (heatCapacityFlow === undefined && duty === undefined) return withoutLoad(entry, name, context);
  if (heatCapacityFlow === undefined || duty === undefined || context.verbatim)
    return { heatCapacityFlow, duty };
  if (span === 0) return { duty };

  const implied = heatCapacityFlow * span;
  if (Math.abs(implied - duty) > ROUNDING * Math.max(implied, duty)) {
    const message = `${quote(name)} has a duty of ${figure(duty)} kW, but its flow and temperatures give ${figure(implied)} kW. Mend one, or mark its column as ignored.`;
    findings.fault(entry.placeOf('duty'), message, REMEDY);
  } else if (Math.abs(implied - duty) > 1e-9 * duty) {
    findings.assume(
      entry.placeOf('duty'),
      'Where flow and duty differ by rounding, the flow was used.',
      REMEDY,
    );
  }
  return { heatCapacityFlow };
}
