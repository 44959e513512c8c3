import type { Kind, Utility } from '../../../engine/model/case.js';
import { quote } from '../../file-fault.js';
import { isSize } from '../vocabulary/quantities.js';
import { soundsRaised, utilityKindByName } from '../vocabulary/kinds.js';
import type { Entry } from './entries.js';
import { timesFlow } from './flow-products.js';
import { standardValue, type Reading } from './readings.js';
import { kindOf, sizeOf } from './roles.js';
import { endOf, propertiesOf, type SideContext } from './sides.js';

const priceRemedy = (name: string) => ({ option: 'prices', subject: { name } }) as const;

function yearlyPrice(
  reading: Reading | undefined,
  { readings }: Entry,
  name: string,
  context: SideContext,
): number | undefined {
  const { options, findings, yearly } = context;
  if (!reading || options.prices?.some((price) => price.name === name)) return undefined;
  const { specificEnthalpy: heat } = readings;
  const isPerMass =
    reading.unit?.dimension === 'pricePerMass' && heat?.unit?.dimension === 'specificEnthalpy';
  return yearly.price(reading, isPerMass ? standardValue('specificEnthalpy', heat, findings) : undefined);
}

const asCredit = (price: number | undefined): number | undefined => price && -Math.abs(price);

function costOf(entry: Entry, name: string, context: SideContext): number | undefined {
  const { findings, verbatim } = context;
  const { price, credit } = entry.readings;
  if (credit?.value && price?.value) {
    findings.fault(
      credit.place,
      `${quote(name)} has both a price and a credit. Blank one, or give it the type "both".`,
    );
  }
  if (credit?.value || entry.isRaised) {
    findings.assume(
      entry.placeOf('name'),
      `${quote(name)} earns a credit for the heat that it takes.`,
      priceRemedy(name),
    );
    return asCredit(yearlyPrice(credit?.value ? credit : price, entry, name, context));
  }
  const cost = yearlyPrice(price, entry, name, context);
  const mayEarn = soundsRaised(name) || (kindOf(entry) === 'cold' && utilityKindByName(name) === 'hot');
  if (!verbatim && mayEarn && (cost ?? 0) > 0) {
    const message = `The price of ${quote(name)} was read as a cost. If raising it earns money, make the price negative.`;
    findings.assume(entry.placeOf('price'), message, priceRemedy(name));
  }
  return cost;
}

function limitOf(entry: Entry, name: string, context: SideContext): number | undefined {
  const { findings, verbatim } = context;
  const { maxDuty } = entry.readings;
  const load = sizeOf(entry);
  if (load?.value && !maxDuty) {
    const { columns } = entry.group;
    const isLoneDuty = entry.readings.duty && columns.filter(({ meaning }) => isSize(meaning)).length === 1;
    const amongUtilities = isLoneDuty && !context.tablesOfStreams.has(entry.table);
    const message = `The flow or duty of the utility ${quote(name)} was taken for its present use, and left out. A limit goes in a column headed "Maximum duty".`;
    findings.assume(load.place, message, amongUtilities ? { option: 'columns', choices: ['maxDuty'] } : {});
  }
  if (maxDuty?.value === 0 && !verbatim) {
    findings.assume(
      maxDuty.place,
      `${quote(name)} has a maximum duty of 0, so it is not available. For no limit, blank that cell.`,
    );
  }
  if (maxDuty?.unit?.dimension !== 'massFlow') return maxDuty && standardValue('maxDuty', maxDuty, findings);
  const ofFlow = { ...entry, readings: { ...entry.readings, massFlow: maxDuty } };
  const duty = timesFlow('specificEnthalpy', ofFlow, findings);
  if (duty !== undefined) return duty;
  const message = `The limit of ${quote(name)} is in ${maxDuty.unit.text}. Give it in kW, or add a column of latent heats.`;
  findings.ask(maxDuty.place, message, { option: 'columns', choices: ['ignored'] });
  return NaN;
}

/** A steam main both heats and is fed. What the process raises saves buying as much. */
function twinsOf(entry: Entry, utility: Omit<Utility, 'kind'>, context: SideContext): Utility[] {
  const { name, supply, target } = utility;
  const { price, credit = price } = entry.readings;
  const [high, low] = [Math.max(supply, target), Math.min(supply, target)];
  const twin = (kind: Kind, from: number, to: number) => ({
    ...utility,
    name: `${name} (${kind})`,
    kind,
    supply: from,
    target: to,
  });
  const [hot, cold] = [twin('hot', high, low), twin('cold', low, high)];
  const earns = credit === price ? 'its full price as a credit' : 'its credit';
  const message = `${quote(name)} both heats and is raised. It became ${quote(hot.name)}, and ${quote(cold.name)}, which earns ${earns}.`;
  context.findings.assume(entry.placeOf('kind'), message, priceRemedy(cold.name));
  return [
    { ...hot, cost: yearlyPrice(price, entry, hot.name, context) },
    { ...cold, cost: asCredit(yearlyPrice(credit, entry, cold.name, context)), emissions: undefined },
  ];
}

/** A utility of both kinds becomes two. */
export function utilitiesOf(entry: Entry, name: string, context: SideContext): Utility[] {
  const { findings, yearly } = context;
  const { readings } = entry;
  const supply = endOf('supply', entry, name, context);
  const target = readings.target ? endOf('target', entry, name, context) : supply;
  if (!readings.target) {
    findings.assume(
      entry.placeOf('target'),
      `${quote(name)} has no target temperature, so it keeps its supply temperature.`,
    );
  }
  const utility = {
    ...{ name, supply, target },
    ...propertiesOf(entry, name, context),
    maxDuty: limitOf(entry, name, context),
    emissions: readings.emissions && yearly.emissions(readings.emissions),
  };
  const kind = kindOf(entry);
  if (kind === 'both') return twinsOf(entry, utility, context);
  if (!kind && !Number.isNaN(supply + target)) {
    const message = `The utility ${quote(name)} keeps its temperature, so it needs a type: hot or cold.`;
    findings.fault(entry.placeOf('kind'), message, {}, 'MISSING');
  } else if (kind && !entry.kind && supply === target) {
    findings.assume(entry.placeOf('name'), `${quote(name)} was taken to be a ${kind} utility, by its name.`);
  }
  return [{ ...utility, kind: kind ?? 'hot', cost: costOf(entry, name, context) }];
}
