import { Float } from 'type-graphql';
import type { Costs, MatchData, Segment, Stream, Utility } from '../../../engine/model/case.js';
import { MayHave } from '../../graphql/fields.js';

// Fields that read the same in outputs, inputs and changes. With a column of the same name, a field
// listed here is stored, served and edited, and kept where a client that does not know it replaces a case.

type FieldsOf<Data> = Partial<Record<keyof Data, PropertyDecorator>>;

const SIDE_DATA = {
  fouling: MayHave(() => Float, 'Fouling resistance, m² K/kW. It is added to 1/h.'),
  approachContribution: MayHave(
    () => Float,
    "Its part of a match's minimum approach, in the case's unit; by default half of the case's.",
  ),
  costFactor: MayHave(
    () => Float,
    "An exchanger's installed cost is multiplied by the larger of its sides' factors; by default 1. The same in every period.",
  ),
};

export const STREAM_DATA = {
  ...SIDE_DATA,
  softTarget: MayHave(() => Boolean, 'True where it may stop anywhere short of its target.'),
  zone: MayHave(() => String, 'The part of the plant that it is in. The same in every period.'),
} satisfies FieldsOf<Stream>;

export const UTILITY_DATA = {
  ...SIDE_DATA,
  maxDuty: MayHave(() => Float, 'The most kW that it gives or takes in the period.'),
  emissions: MayHave(() => Float, 'Tonnes of CO₂ per kW and year.'),
} satisfies FieldsOf<Utility>;

export const SEGMENT_DATA = {
  heatCapacityFlow: MayHave(() => Float, 'kW/K, where the segment is given by it.'),
  duty: MayHave(() => Float, 'kW, where the segment is given by it, as one that condenses or boils must be.'),
  h: MayHave(() => Float, "Film coefficient, kW/(m² K), in place of the stream's."),
  approachContribution: MayHave(() => Float, "In the case's unit, in place of the stream's."),
} satisfies FieldsOf<Segment>;

export const COSTS_DATA = {
  crossZone: MayHave(() => Float, 'Installed cost added to each exchanger between streams of two zones.'),
  carbonPrice: MayHave(() => Float, 'Per tonne of CO₂. A utility then costs cost + emissions × carbonPrice.'),
} satisfies FieldsOf<Costs>;

export const MATCH_DATA = {
  overallCoefficient: MayHave(() => Float, 'kW/(m² K), in place of film coefficients and fouling.'),
  pipingCost: MayHave(() => Float, 'Installed cost added to each exchanger, in place of `crossZone`.'),
} satisfies FieldsOf<MatchData>;

export const CURRENCY = 'A label for every price and cost, such as EUR.';
