import { Float, InputType } from 'type-graphql';
import type { Kind } from '../../../engine/model/case.js';
import { Has, MayHave, WithFields } from '../../graphql/fields.js';
import {
  CostsInput,
  MatchDataInput,
  MatchInput,
  PeriodInput,
  SegmentInput,
  StreamInput,
  UtilityInput,
} from './case-inputs.js';
import { KindEnum } from './enum-types.js';
import { CURRENCY, STREAM_DATA, UTILITY_DATA } from './optional-data.js';

const PERIODS_TO_ADD_TO = 'The names of the periods to add it to; all if not given.';

@InputType('DetailsChangeInput', { description: 'New values for the case as a whole.' })
class DetailsChange {
  @MayHave(() => String, 'What the case is called.') name?: string | null;
  @MayHave(() => String, 'Where the data come from.') source?: string | null;
  @MayHave(() => Float, "The smallest temperature difference, in the case's unit.")
  minApproach?: number | null;
  @MayHave(() => String, CURRENCY) currency?: string | null;
}

@InputType('PeriodChangeInput', { description: 'A new name or duration for a period.' })
class PeriodChange {
  @Has(() => String, 'The period to change.') name!: string;
  @MayHave(() => String, 'What it is called from now on.') newName?: string | null;
  @MayHave(() => Float, 'In the unit of the other periods.') duration?: number | null;
}

@InputType('StreamAddInput', { description: 'A stream, and where to add it.' })
class StreamAdd extends StreamInput {
  @MayHave(() => [String], PERIODS_TO_ADD_TO) periods?: string[] | null;
}

@InputType('UtilityAddInput', { description: 'A utility, and where to add it.' })
class UtilityAdd extends UtilityInput {
  @MayHave(() => [String], PERIODS_TO_ADD_TO) periods?: string[] | null;
}

@InputType('SideSelectionInput', { description: 'A stream or a utility in some or all of its periods.' })
export class SideSelection {
  @Has(() => String, 'The stream or the utility.') name!: string;
  @MayHave(() => [String], 'The names of the periods; all that have it if not given.')
  periods?: string[] | null;
}

@InputType()
abstract class SideChange extends SideSelection {
  @MayHave(() => String, 'What it is called from now on.') newName?: string | null;
  @MayHave(() => KindEnum, 'Whether it gives or takes heat.') kind?: Kind | null;
  @MayHave(() => Float, "Inlet temperature, in the case's unit.") supply?: number | null;
  @MayHave(() => Float, "Outlet temperature, in the case's unit.") target?: number | null;
  @MayHave(() => Float, 'Film coefficient, kW/(m² K).') h?: number | null;
}

@InputType('StreamChangeInput', {
  description: 'New values for a stream. `zone` and `costFactor` change in all its periods.',
})
@WithFields(STREAM_DATA)
export class StreamChange extends SideChange {
  @MayHave(() => Float, 'kW/K. It takes the place of a duty.') heatCapacityFlow?: number | null;
  @MayHave(() => Float, 'kW. It takes the place of a heat capacity flow.') duty?: number | null;
  @MayHave(
    () => [SegmentInput],
    'All its segments, in place of its flow or duty. Null makes it straight, with the same duty.',
  )
  segments?: SegmentInput[] | null;
}

@InputType('UtilityChangeInput', {
  description: 'New values for a utility. `costFactor` changes in all its periods.',
})
@WithFields(UTILITY_DATA)
export class UtilityChange extends SideChange {
  @MayHave(() => Float, 'Price per kW and year; a credit is negative.') cost?: number | null;
}

@InputType('CaseChangeInput', {
  description:
    'One step of an edit: give exactly one field. In a change, a field left out keeps its value and null clears it.',
})
export class CaseChange {
  @MayHave(() => DetailsChange, 'Change the name, the source, the currency or the minimum approach.')
  changeDetails?: DetailsChange | null;
  @MayHave(() => PeriodInput, 'Add a period after the others.') addPeriod?: PeriodInput | null;
  @MayHave(() => PeriodChange, 'Rename a period or change its duration.') changePeriod?: PeriodChange | null;
  @MayHave(() => String, 'Remove the period of this name.') removePeriod?: string | null;
  @MayHave(() => StreamAdd, 'Add a stream.') addStream?: StreamAdd | null;
  @MayHave(() => StreamChange, 'Change a stream.') changeStream?: StreamChange | null;
  @MayHave(() => SideSelection, 'Remove a stream.') removeStream?: SideSelection | null;
  @MayHave(() => UtilityAdd, 'Add a utility.') addUtility?: UtilityAdd | null;
  @MayHave(() => UtilityChange, 'Change a utility.') changeUtility?: UtilityChange | null;
  @MayHave(() => SideSelection, 'Remove a utility.') removeUtility?: SideSelection | null;
  @MayHave(() => CostsInput, 'Change or supply the cost law.') changeCosts?: CostsInput | null;
  @MayHave(() => MatchInput, 'Forbid a match.') forbidMatch?: MatchInput | null;
  @MayHave(() => MatchInput, 'Allow a forbidden match again.') allowMatch?: MatchInput | null;
  @MayHave(
    () => MatchDataInput,
    "Change or supply a pair's entry in `matches`. One left with no value is removed.",
  )
  changeMatch?: MatchDataInput | null;
}
