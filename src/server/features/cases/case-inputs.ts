import { Float, InputType } from 'type-graphql';
import type { CostBasis, Kind } from '../../../engine/model/case.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { Has, MayHave, WithFields } from '../../graphql/fields.js';
import { CostBasisEnum, KindEnum, TemperatureUnitEnum } from './enum-types.js';
import {
  COSTS_DATA,
  CURRENCY,
  MATCH_DATA,
  SEGMENT_DATA,
  STREAM_DATA,
  UTILITY_DATA,
} from './optional-data.js';

@InputType('SegmentInput', {
  description: 'A length of a stream, from where the one before it ends. Give `heatCapacityFlow` or `duty`.',
})
@WithFields(SEGMENT_DATA)
export class SegmentInput {
  @Has(() => Float, "Where it ends, in the case's unit. The last ends at the stream's target.")
  target!: number;
}

@InputType('StreamInput', { description: 'A process stream in one period.' })
@WithFields(STREAM_DATA)
export class StreamInput {
  @Has(() => String, 'The same in every period.') name!: string;
  @Has(() => Float, "Inlet temperature, in the case's unit.") supply!: number;
  @Has(() => Float, "Outlet temperature, in the case's unit.") target!: number;
  @MayHave(() => Float, 'kW/K. Give this, `duty` or `segments`.') heatCapacityFlow?: number | null;
  @MayHave(() => Float, 'kW. Needed where the stream condenses or boils.') duty?: number | null;
  @MayHave(() => KindEnum, 'Needed only where `supply` equals `target`.') kind?: Kind | null;
  @MayHave(() => Float, 'Film coefficient, kW/(m² K). Synthesis needs it.') h?: number | null;
  @MayHave(() => [SegmentInput], 'At most 200, in the order of flow, in place of its own flow or duty.')
  segments?: SegmentInput[] | null;
}

@InputType('UtilityInput', { description: 'A utility in one period.' })
@WithFields(UTILITY_DATA)
export class UtilityInput {
  @Has(() => String, 'The same in every period.') name!: string;
  @Has(() => KindEnum, 'Whether it heats (hot) or cools (cold).') kind!: Kind;
  @Has(() => Float, "At which it enters every exchanger, in the case's unit.") supply!: number;
  @Has(() => Float, "At which it leaves every exchanger, in the case's unit.") target!: number;
  @MayHave(() => Float, 'Film coefficient, kW/(m² K). Synthesis needs it.') h?: number | null;
  @MayHave(() => Float, 'Price per kW and year; a credit is negative. Synthesis needs it.') cost?:
    number | null;
}

@InputType('PeriodInput', { description: 'One operating condition of the plant.' })
export class PeriodInput {
  @Has(() => String, 'Unique in the case.') name!: string;
  @Has(() => Float, 'In any unit: only the shares count.') duration!: number;
  @Has(() => [StreamInput], 'The streams that flow in this period.') streams!: StreamInput[];
  @MayHave(() => [UtilityInput], 'The utilities on offer in this period.') utilities?: UtilityInput[] | null;
}

@InputType('CostOverrideInput', { description: 'Where the cost of heaters or coolers differs.' })
class CostOverrideInput {
  @MayHave(() => Float, 'Installed cost of an exchanger of any size.') fixed?: number | null;
  @MayHave(() => Float, 'Installed cost per m² to the power `areaExponent`.')
  areaCoefficient?: number | null;
  @MayHave(() => Float, 'The power of the area.') areaExponent?: number | null;
}

@InputType('CostsInput', {
  description:
    'The cost law of `Costs`. A new one needs `annualisationFactor`, `fixed`, `areaCoefficient` and `areaExponent`.',
})
@WithFields(COSTS_DATA)
export class CostsInput extends CostOverrideInput {
  @MayHave(() => Float, 'The share of the installed cost that is charged each year.')
  annualisationFactor?: number | null;
  @MayHave(() => CostBasisEnum, 'SHELL in a new cost law, if not given.') basis?: CostBasis | null;
  @MayHave(() => CostOverrideInput, 'What differs for heaters.') heater?: CostOverrideInput | null;
  @MayHave(() => CostOverrideInput, 'What differs for coolers.') cooler?: CostOverrideInput | null;
}

@InputType('MatchInput', { description: 'A hot side and a cold side.' })
export class MatchInput {
  @Has(() => String, 'The name of a hot stream or utility.') hot!: string;
  @Has(() => String, 'The name of a cold stream or utility.') cold!: string;
}

@InputType('MatchDataInput', { description: 'What is known of every exchanger between two sides.' })
@WithFields(MATCH_DATA)
export class MatchDataInput extends MatchInput {}

@InputType('CaseInput', { description: 'The whole data of a case, as in a case file.' })
export class CaseInput {
  @Has(() => String, 'What the case is called.') name!: string;
  @MayHave(() => String, 'Where the data come from.') source?: string | null;
  @Has(() => TemperatureUnitEnum, 'Of every temperature in the case and in its results.')
  temperatureUnit!: TemperatureUnit;
  @Has(
    () => Float,
    'The smallest temperature difference in an exchanger, in that unit. Sides may state their own parts of it.',
  )
  minApproach!: number;
  @Has(() => [PeriodInput], 'At least one.') periods!: PeriodInput[];
  @MayHave(() => CostsInput, 'The cost law of exchangers. Synthesis needs it.') costs?: CostsInput | null;
  @MayHave(() => [MatchInput], 'Pairs that must not exchange heat.') forbiddenMatches?: MatchInput[] | null;
  @MayHave(() => [MatchDataInput], 'Pairs with an overall coefficient or a piping cost of their own.')
  matches?: MatchDataInput[] | null;
  @MayHave(() => String, CURRENCY) currency?: string | null;
}
