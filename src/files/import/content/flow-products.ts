import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { quantityOf, type QuantityName } from '../vocabulary/quantities.js';
import { rounded } from '../vocabulary/units.js';
import type { Entry } from './entries.js';
import { standardValue } from './readings.js';

const REMEDY = { option: 'columns' } as const;

/** A figure per kg or kmol, times the entry's flow of the same. NaN after a fault. */
export function timesFlow(
  quantity: QuantityName,
  { readings }: Entry,
  findings: Findings,
): number | undefined {
  const { massFlow: flow, density, [quantity]: specific } = readings;
  if (!flow || !specific) return undefined;
  const product = standardValue('massFlow', flow, findings) * standardValue(quantity, specific, findings);
  if (Number.isNaN(product)) return NaN;
  const basis = flow.unit?.dimension;
  if ((basis === 'molarFlow') !== /^molar/.test(specific.unit?.dimension ?? '')) {
    const message = `Of the flow and the ${quantityOf(quantity).noun}, one counts moles and the other does not.`;
    findings.ask(specific.unitPlace, message, REMEDY);
    return NaN;
  }
  if (basis !== 'volumeFlow') return rounded(product);
  if (density) return rounded(product * standardValue('density', density, findings));
  findings.fault(flow.place, `A flow in ${quote(flow.unit?.text ?? '')} needs a density.`, {}, 'MISSING');
  return NaN;
}

/** kW, from the enthalpies at the two ends. NaN after a fault. */
export function enthalpyChange(entry: Entry, findings: Findings): number | undefined {
  const { readings } = entry;
  if (!readings.supplyEnthalpy || !readings.targetEnthalpy) return undefined;
  const [supply, target] = (['supplyEnthalpy', 'targetEnthalpy'] as const).map((end) => {
    const reading = readings[end];
    const isFlow = reading && (!reading.unit || reading.unit.dimension === 'power');
    return isFlow ? standardValue(end, reading, findings) : timesFlow(end, entry, findings);
  });
  return supply === undefined || target === undefined ? undefined : rounded(Math.abs(supply - target));
}
