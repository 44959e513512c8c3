import type { ColumnMeaning } from '../meanings.js';

/** A label is made of one or more of its keys, with any of its fillers, in any order. */
export interface LabelRule<Meaning> {
  meaning: Meaning;
  keys: string[];
  words: string[];
}

export function rule<Meaning>(meaning: Meaning, keys: string, fillers = ''): LabelRule<Meaning> {
  const split = (words: string) => words.split(/\s+/).filter(Boolean);
  return { meaning, keys: split(keys), words: [...split(keys), ...split(fillers)] };
}

export const LONGEST_LABEL = 120;

/** Letters and digits only, so that "T_in", "Tin" and "T in" are the same. */
export function compact(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[δ∆]|delta/g, 'd')
    .replaceAll('α', 'alpha')
    .replaceAll('λ', 'latentheat')
    .replaceAll('#', 'number')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function spells(label: string, { keys, words }: LabelRule<unknown>): boolean {
  if (!keys.some((key) => label.includes(key))) return false;
  // For each length of prefix: 1 if fillers alone spell it, 2 if it can be spelt with a key.
  const reach = new Uint8Array(label.length + 1);
  reach[0] = 1;
  for (let at = 0; at < label.length; at++) {
    if (!reach[at]) continue;
    words.forEach((word, index) => {
      if (!label.startsWith(word, at)) return;
      reach[at + word.length] = Math.max(reach[at + word.length], index < keys.length ? 2 : reach[at]);
    });
  }
  return reach[label.length] === 2;
}

export function lookUp<Meaning>(text: string, rules: LabelRule<Meaning>[]): Meaning | undefined {
  const label = text.length > LONGEST_LABEL ? '' : compact(text);
  return label ? rules.find((each) => spells(label, each))?.meaning : undefined;
}

const TEMPERATURE = 't temp temperature temperatures stream utility spec actual temperatur temperatura';

// German, French, Spanish, Portuguese and Italian, without accents
const FOREIGN_SUPPLY = 'ein eintritt anfang entree initiale entrada inicial ingresso';
const FOREIGN_TARGET = 'aus austritt ziel sortie finale salida saida uscita';

export const APPROACH_KEYS =
  'dtmin dtm emat hrat approach mindt minimumdt minimumtemperaturedifference mintemperaturedifference mindrivingforce minimumdrivingforce';
export const APPROACH_FILLERS = 'min minimum temperature temp difference global exchanger dt';
export const FIXED_KEYS = 'fixed fixedcost fixedcharge hxunitcost exchangerunitcost installationcost';
export const COEFFICIENT_KEYS =
  'areacoefficient areacoeff areacostcoefficient areacostcoeff areacost variablecost';
export const EXPONENT_KEYS = 'exponent areaexp areacostexp costexp aexp';
export const COST_FILLERS = 'hx exchanger unit cost area capital';
export const OVERALL_KEYS = 'u overall ohtc';
export const OVERALL_FILLERS = 'heat transfer coefficient coeff coef htc value';
export const ANNUALISATION_KEYS = 'annualisation annualization annuity capitalrecovery af crf';

/** Each label's possible meanings. The unit chooses among them; without a unit the first holds. */
const COLUMN_RULES: LabelRule<ColumnMeaning[]>[] = [
  // "Tt in °C" would otherwise spell t, t, in.
  rule(['target'], 'ttin'),
  rule(['supply', 'startTime'], 'start from begin ton', 't'),
  rule(['target', 'endTime'], 'end to finish toff', 't'),
  rule(
    ['supply'],
    'supply ts tsup tsupp in inlet input ti initial start tsource sourcet from entry entering',
    TEMPERATURE,
  ),
  rule(['supply'], FOREIGN_SUPPLY, `${TEMPERATURE} s d de`),
  rule(['target'], FOREIGN_TARGET, `${TEMPERATURE} s d de`),
  rule(
    ['target'],
    'target tt ttar ttarg ttgt out outlet output to final end exit return leaving tsink sinkt',
    TEMPERATURE,
  ),
  rule(
    ['heatCapacityFlow'],
    'mcp fcp wcp mdotcp cdot cpdot cpflow heatcapacityflow flowheatcapacity capacityrate heatcaprate warmekapazitatsstrom',
    'heat thermal capacity flow rate flowrate cp f c',
  ),
  rule(['specificHeat', 'heatCapacityFlow'], 'specificheat specheat spheat', 'capacity cp c'),
  rule(['heatCapacityFlow', 'specificHeat'], 'cp heatcapacity thermalcapacity heatcap'),
  rule(['molarMass'], 'molarmass molecularweight molecularmass molweight molwt'),
  rule(
    ['massFlow'],
    'massflow mdot mflow m n ndot vdot mass molar mole volume volumetric massenstrom',
    'rate flow',
  ),
  rule(['density'], 'density rho ρ'),
  rule(['heatCapacityFlow', 'massFlow', 'duty'], 'f flow', 'rate'),
  rule(
    ['duty', 'specificEnthalpy'],
    'duty dh q qdot hdot load heatflow enthalpy heatrate power leistung warmestrom puissance potencia',
    'heat thermal change flow rate total stream',
  ),
  rule(['specificEnthalpy', 'duty'], 'latentheat specificenthalpy hvap hfg', 'd change'),
  rule(
    ['filmCoefficient'],
    'htc film heattransfer alpha htcoefficient htcoeff hcoefficient hcoeff hcoef',
    'h coefficient coefficients coeff coef individual',
  ),
  rule(['filmCoefficient', 'duty', 'specificEnthalpy'], 'h'),
  // Without its partner, "h in kW" is h, in kW.
  rule(['supplyEnthalpy', 'filmCoefficient', 'duty', 'specificEnthalpy'], 'hin enthalpyin'),
  rule(['supplyEnthalpy'], 'hinlet inleth hsupply inletenthalpy supplyenthalpy enthalpyinlet'),
  rule(
    ['targetEnthalpy'],
    'hout houtlet outleth htarget outletenthalpy targetenthalpy enthalpyout enthalpyoutlet',
  ),
  rule(['included'], 'use used include included active enabled selected onoff', 'in analysis stream'),
  rule(['fixedCost'], FIXED_KEYS, COST_FILLERS),
  rule(['areaCoefficient'], COEFFICIENT_KEYS, COST_FILLERS),
  rule(['areaExponent'], EXPONENT_KEYS, COST_FILLERS),
  rule(['annualisationFactor'], ANNUALISATION_KEYS, 'factor'),
  rule(['price'], 'price cost costs tariff', 'unit utility stream energy annual operating'),
  rule(
    ['approachContribution'],
    'dtcont tcont contribution contrib dtmin2 dtshift',
    'dt t min approach temperature temp rib stream individual',
  ),
  rule(['minApproach'], APPROACH_KEYS, APPROACH_FILLERS),
  rule(
    ['duration'],
    'duration hours weight share fraction dop months days weeks',
    'period operating operation time of year per annual',
  ),
  rule(
    ['period'],
    'period periods season scenario mode operatingcase operatingpoint month oc',
    'name operating sub of operation no number id',
  ),
  rule(['period'], 'case', 'design load'),
  rule(['hotSide'], 'forbiddenhot', 'stream side'),
  rule(['coldSide'], 'forbiddencold', 'stream side'),
  rule(['forbiddenMatches'], 'forbidden', 'match matches with'),
  rule(['kind'], 'type kind designation hotcold hotorcold hc category class', 'stream utility of'),
  rule(['zone'], 'zone subsystem section plant', 'process name area id'),
  rule(
    ['name'],
    'name names stream streams utility utilities tag label description id no nr number item strom bezeichnung nom nombre corriente',
    'process hot cold or and',
  ),
  rule(['segment'], 'segment seg', 'no nr number index'),
  rule(['softTarget'], 'soft targettype', 'is target stream'),
  rule(['fouling'], 'fouling rf dirtfactor', 'factor resistance allowance r'),
  rule(['costFactor'], 'costfactor materialfactor costmultiplier', 'material exchanger hx'),
  rule(['overallCoefficient'], OVERALL_KEYS, OVERALL_FILLERS),
  rule(['pipingCost'], 'piping pipework pipecost matchcost', 'cost costs installed'),
  rule(
    ['maxDuty'],
    'max maximum limit available availability capacity upperbound supplylimit',
    'duty load heat q power utility upper flow rate mass',
  ),
  rule(['maxDuty'], 'cap'),
  rule(['credit'], 'credit revenue sellingprice saleprice exportprice', 'steam price unit'),
  rule(
    ['emissions'],
    'emission emissions co2 co2e ghg carbonintensity carbonfactor',
    'factor intensity specific carbon',
  ),
  rule(['startTime'], 'starttime timestart starthour begin timeon ontime timefrom fromhour', 't time'),
  rule(['endTime'], 'endtime timeend endhour stop finish timeoff offtime timeto tohour until', 't time'),
];

export const meaningsOf = (label: string): ColumnMeaning[] | undefined => lookUp(label, COLUMN_RULES);

/** A heading such as "Temperature", which may stand over "In" and "Out". */
export const isTemperatureLabel = (label: string): boolean =>
  /^(t|temps?|temperatures?)(range|level)?$/.test(compact(label));

/** Which of several columns names the streams: the lowest rank. */
export function nameRank(header: string): number {
  const label = compact(header);
  if (/name/.test(label)) return 0;
  if (/^(id|no|nr|number|item)$/.test(label)) return 3;
  return /description/.test(label) ? 2 : 1;
}

const PERIOD_LABEL =
  /^(?:(?:(?:sub)?period|season|scenario|mode|case|month|quarter)(?:[ _.-]*\d+|[ _.-]+(?:[a-z]|[ivx]+)\b)|[pq][ _-]?\d+\b|(?:summer|winter|spring|autumn|fall|sor|mor|eor|(?:start|middle|end)[ -]of[ -](?:run|operation))\b)/i;

export const soundsLikePeriod = (label: string): boolean => label.length <= 50 && PERIOD_LABEL.test(label);

/** The title of what was calculated from the streams, and so must not be read as more of them. */
export const soundsLikeResults = (title: string): boolean =>
  /^(\w+ ){0,2}(cascade|problem table|composite curves?)\b|^(shifted|results?|temperature intervals?)\b/i.test(
    title,
  );
