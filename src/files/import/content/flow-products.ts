import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { quantityOf, type QuantityName } from '../vocabulary/quantities.js';
import { rounded } from '../vocabulary/units.js';
import type { Entry } from './entries.js';
import { standardValue, type Reading } from './readings.js';

const REMEDY = { option: 'columns' } as const;

const countsMoles = (reading: Reading | undefined): boolean => /^molar/.test(reading?.unit?.dimension ?? '');

/** Whether the flow and a figure per kg or kmol count the same thing, or a molar mass relates them. */
export const canMultiply = (quantity: QuantityName, { readings }: Entry): boolean =>
  readings.molarMass !== undefined ||
  !readings.massFlow?.unit ||
  countsMoles(readings.massFlow) === countsMoles(readings[quantity]);

/** A figure per kg or kmol, times the entry's flow of the same. NaN after a fault. */
export function timesFlow(quantity: QuantityName, entry: Entry, findings: Findings): number | undefined {
  const { massFlow: flow, density, molarMass, [quantity]: specific } = entry.readings;
  if (!flow || !specific) return undefined;
  let product = standardValue('massFlow', flow, findings) * standardValue(quantity, specific, findings);
  if (Number.isNaN(product)) return NaN;
  if (!canMultiply(quantity, entry)) {
    const message = `Of the flow and the ${quantityOf(quantity).noun}, one counts moles and the other does not. Add a column of molar masses, or mend a unit.`;
    findings.ask(specific.unitPlace, message, REMEDY);
    return NaN;
  }
  const power = Number(countsMoles(flow)) - Number(countsMoles(specific));
  if (power && molarMass) product *= standardValue('molarMass', molarMass, findings) ** power;
  if (flow.unit?.dimension !== 'volumeFlow') return rounded(product);
  if (density) return rounded(product * standardValue('density', density, findings));
  findings.fault(flow.place, `A flow in ${quote(flow.unit.text)} needs a density.`, {}, 'MISSING');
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
