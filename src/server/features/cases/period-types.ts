import { Float, ObjectType } from 'type-graphql';
import type { CostBasis, Kind } from '../../../engine/model/case.js';
import { Has, MayHave, WithFields } from '../../graphql/fields.js';
import { CostBasisEnum, KindEnum } from './enum-types.js';
import { COSTS_DATA, MATCH_DATA, SEGMENT_DATA, STREAM_DATA, UTILITY_DATA } from './optional-data.js';

@ObjectType('Segment', {
  description: 'A length of a stream. One that ends where it starts condenses or boils.',
})
@WithFields(SEGMENT_DATA)
class SegmentType {
  @Has(() => Float, "Where it starts, in the case's unit: where the one before it ends.") supply!: number;
  @Has(() => Float, "Where it ends, in the case's unit.") target!: number;
  @Has(() => Float, 'kW, whichever way the segment was given.') heatLoad!: number;
}

@ObjectType('Stream', { description: 'A process stream in one period.' })
@WithFields(STREAM_DATA)
class StreamType {
  @Has(() => String, 'The same in every period.') name!: string;
  @Has(() => KindEnum, 'Whether it is cooled (hot) or heated (cold).') kind!: Kind;
  @Has(() => Float, "Inlet temperature, in the case's unit.") supply!: number;
  @Has(() => Float, "Outlet temperature, in the case's unit.") target!: number;
  @MayHave(
    () => Float,
    'kW/K, where the stream was given by it; with segments, the mean from supply to target.',
  )
  heatCapacityFlow?: number;
  @MayHave(() => Float, 'kW, where the stream was given by it; with segments, that of all together.')
  duty?: number;
  @Has(() => Float, 'kW from supply to target, whichever way the stream was given.') heatLoad!: number;
  @MayHave(() => Float, 'Film coefficient, kW/(m² K).') h?: number;
  @MayHave(() => [SegmentType], 'In the order of flow; null unless the stream was given in segments.')
  segments?: SegmentType[];
}

@ObjectType('Utility', { description: 'A bought source or sink of heat in one period.' })
@WithFields(UTILITY_DATA)
class UtilityType {
  @Has(() => String, 'The same in every period.') name!: string;
  @Has(() => KindEnum, 'Whether it heats (hot) or cools (cold).') kind!: Kind;
  @Has(() => Float, "At which it enters every exchanger, in the case's unit.") supply!: number;
  @Has(() => Float, "At which it leaves every exchanger, in the case's unit.") target!: number;
  @MayHave(() => Float, 'Film coefficient, kW/(m² K).') h?: number;
  @MayHave(() => Float, 'Price per kW and year, without the carbon price; a credit is negative.')
  cost?: number;
}

@ObjectType('Period', { description: 'One operating condition of the plant.' })
export class PeriodType {
  /** Of its row */
  id!: string;
  @Has(() => String, 'Unique in its case version.') name!: string;
  @Has(() => Float, 'In any unit: only the shares count.') duration!: number;
  @Has(() => Float, 'Its share of the year, from 0 to 1.') share!: number;
  @Has(() => [StreamType], 'The streams of this period.') streams!: StreamType[];
  @Has(() => [UtilityType], 'The utilities of this period.') utilities!: UtilityType[];
}

@ObjectType('Side', { description: 'A stream or a utility, over all periods.' })
export class SideType {
  @Has(() => String, 'Unique in its case version.') name!: string;
  @Has(() => KindEnum, 'Whether it gives or takes heat.') kind!: Kind;
  @Has(() => Boolean, 'False for a process stream.') isUtility!: boolean;
}

@ObjectType('CostOverride', { description: 'Where the cost of heaters or coolers differs from the rest.' })
class CostOverrideType {
  @MayHave(() => Float, 'Installed cost of an exchanger of any size.') fixed?: number;
  @MayHave(() => Float, 'Installed cost per m² to the power `areaExponent`.') areaCoefficient?: number;
  @MayHave(() => Float, 'The power of the area.') areaExponent?: number;
}

@ObjectType('Costs', {
  description:
    'N shells of total area A cost annualisationFactor × (fixed + N × areaCoefficient × (A/N)^areaExponent) a year, before cost factors and piping.',
})
@WithFields(COSTS_DATA)
export class CostsType {
  @Has(() => Float, 'The share of the installed cost that is charged each year.')
  annualisationFactor!: number;
  @Has(() => Float, 'Installed cost of an exchanger of any size.') fixed!: number;
  @Has(() => Float, 'Installed cost per m² to the power `areaExponent`.') areaCoefficient!: number;
  @Has(() => Float, 'The power of the area.') areaExponent!: number;
  @Has(() => CostBasisEnum, 'On the basis EXCHANGER, N counts as 1.') basis!: CostBasis;
  @MayHave(() => CostOverrideType, 'What differs for heaters.') heater?: CostOverrideType;
  @MayHave(() => CostOverrideType, 'What differs for coolers.') cooler?: CostOverrideType;
}

@ObjectType('Match', { description: 'A hot side and a cold side.' })
export class MatchType {
  @Has(() => String, 'The name of a hot stream or utility.') hot!: string;
  @Has(() => String, 'The name of a cold stream or utility.') cold!: string;
}

@ObjectType('MatchData', { description: 'What is known of every exchanger between two sides.' })
@WithFields(MATCH_DATA)
export class MatchDataType extends MatchType {}
