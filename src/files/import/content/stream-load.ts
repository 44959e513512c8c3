import type { Stream } from '../../../engine/model/case.js';
import { figure } from '../../../engine/model/fault.js';
import { quote } from '../../file-fault.js';
import { placeIn } from '../../sheets/sheet.js';
import { hasColumn } from '../layout/table.js';
import { quantityOf, SIZES } from '../vocabulary/quantities.js';
import { scaled } from '../vocabulary/units.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { canMultiply, enthalpyChange, timesFlow } from './flow-products.js';
import { standardValue } from './readings.js';
import { kindOf } from './roles.js';

type Load = Pick<Stream, 'heatCapacityFlow' | 'duty'>;

/** Tables round their figures, so two ways to the same duty may differ by this share. */
const ROUNDING = 0.02;

export const exceedsRounding = (a: number, b: number): boolean => Math.abs(a - b) > ROUNDING * Math.max(a, b);

const REMEDY = { option: 'columns' } as const;

export type SignConvention = Record<keyof Load, boolean>;

/** Whether the figures of one kind, and only those, are negative: a convention, not a slip. */
export function signConvention(streams: Entry[]): SignConvention {
  const isSigned = (quantity: keyof Load) => {
    const [hot, cold] = ['hot', 'cold'].map((kind) => {
      const values = streams.flatMap(
        (entry) => (kindOf(entry) === kind && entry.readings[quantity]?.value) || [],
      );
      return new Set(values.map(Math.sign));
    });
    return hot.size <= 1 && cold.size <= 1 && hot.has(-1) !== cold.has(-1);
  };
  return { duty: isSigned('duty'), heatCapacityFlow: isSigned('heatCapacityFlow') };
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
    findings.ask(placeIn(table.sheet, table.headerRow), message, REMEDY);
  }
  return { duty: NaN };
}

/** A typed heat capacity flow may not have followed a change of the mass flow beside it. */
function checkProduct(entry: Entry, name: string, stated: number | undefined, { findings }: Context): void {
  const { massFlow, specificHeat } = entry.readings;
  if (massFlow?.unit?.dimension !== 'massFlow' || specificHeat?.unit?.dimension !== 'specificHeat') return;
  const product = timesFlow('specificHeat', entry, findings);
  if (!stated || !product || !exceedsRounding(stated, product)) return;
  const message = `${quote(name)} has a heat capacity flow of ${figure(stated)} kW/K, but its mass flow and specific heat give ${figure(product)}. Mend one, or mark its column as ignored.`;
  findings.fault(entry.placeOf('heatCapacityFlow'), message, REMEDY);
}

function statedLoad(
  entry: Entry,
  name: string,
  span: number,
  signed: SignConvention,
  context: Context,
): Load {
  const { findings } = context;
  const { readings } = entry;
  const stated = (quantity: keyof Load) => {
    const value = readings[quantity] && standardValue(quantity, readings[quantity], findings);
    if (value === undefined || !(value < 0 && signed[quantity])) return value;
    const message = `The sign of a ${quantityOf(quantity).noun} was taken to show only its direction.`;
    findings.assume(entry.placeOf(quantity), message);
    return -value;
  };

  // Beside a duty, a flow and a specific heat that cannot be multiplied are only information.
  const isSpare = readings.duty !== undefined && !canMultiply('specificHeat', entry);
  const heatCapacityFlow =
    stated('heatCapacityFlow') ?? (isSpare ? undefined : timesFlow('specificHeat', entry, findings));
  checkProduct(entry, name, heatCapacityFlow, context);
  // A column of latent heats holds 0 for the streams that keep their phase.
  const byLatentHeat = () =>
    heatCapacityFlow && readings.specificEnthalpy?.value === 0
      ? undefined
      : timesFlow('specificEnthalpy', entry, findings);
  const duty = stated('duty') ?? enthalpyChange(entry, findings) ?? byLatentHeat();
  if (heatCapacityFlow === undefined && duty === undefined) return withoutLoad(entry, name, context);
  if (heatCapacityFlow === undefined || duty === undefined || context.verbatim)
    return { heatCapacityFlow, duty };
  if (span === 0) return { duty };

  const implied = heatCapacityFlow * span;
  const disagree = exceedsRounding(implied, duty);
  if (disagree && !readings.duty && readings.specificEnthalpy) {
    const message = `${quote(name)} has a latent heat and also changes its temperature. Give the phase change a row of its own, with equal temperatures.`;
    findings.fault(entry.placeOf('specificEnthalpy'), message);
  } else if (disagree) {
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

/** A stream's heat capacity flow or duty, from whichever columns it fills. `span` is in K. */
export function loadOf(...given: Parameters<typeof statedLoad>): Load {
  const { heatCapacityFlow, duty } = statedLoad(...given);
  const { value = 1, unit } = given[0].readings.multiplier ?? {};
  const times = (size: number | undefined) => size && scaled(size, value * (unit?.factor ?? 1));
  return { heatCapacityFlow: times(heatCapacityFlow), duty: times(duty) };
}
