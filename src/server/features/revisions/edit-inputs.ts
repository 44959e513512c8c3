import { Float, ID, InputType, Int } from 'type-graphql';
import { Has, MayHave } from '../../graphql/fields.js';
import { DesignRulesInput } from './rules-inputs.js';

const SHARE_OR_OUTLET = 'It wins over the outlet on a stream with segments, and yields to it on any other.';

@InputType('DutyInput', { description: 'What one exchanger does in one period.' })
class DutyInput {
  @Has(() => String, 'The name of the period.') period!: string;
  @Has(() => Float, 'kW; 0 means idle.') duty!: number;
  @MayHave(() => Float, "A branch's outlet temperature, which fixes its share of a split hot stream.")
  hotOut?: number | null;
  @MayHave(() => Float, "A branch's outlet temperature, which fixes its share of a split cold stream.")
  coldOut?: number | null;
  @MayHave(() => Float, `The branch's share of the hot stream, from 0 to 1. ${SHARE_OR_OUTLET}`)
  hotFraction?: number | null;
  @MayHave(() => Float, `The branch's share of the cold stream, from 0 to 1. ${SHARE_OR_OUTLET}`)
  coldFraction?: number | null;
}

@InputType()
abstract class HardwareInput {
  @MayHave(() => Float, "Its own XP; if null, the design rules' is tried first.") xp?: number | null;
  @MayHave(() => Int, 'Shells in series; if null, as many as are needed.') shells?: number | null;
  @MayHave(() => Float, 'm², all shells together; if null, as much as is needed.') area?: number | null;
}

@InputType('ExchangerInput', { description: 'An exchanger, as in a network file.' })
export class ExchangerInput extends HardwareInput {
  @Has(() => String, 'Unique in the network.') name!: string;
  @Has(() => String, 'The name of the stream or utility that gives heat.') hot!: string;
  @Has(() => String, 'The name of the stream or utility that takes heat.') cold!: string;
  @Has(() => Int, 'Hot streams pass the stages in rising order, cold streams in falling order.')
  stage!: number;
  @MayHave(() => [DutyInput], 'Its duties. It is idle in a period that is not listed.')
  periods?: DutyInput[] | null;
}

@InputType('ExchangerChangeInput', { description: 'New values for an exchanger. What is left out stays.' })
export class ExchangerChange extends HardwareInput {
  @Has(() => String, 'The exchanger to change.') name!: string;
  @MayHave(() => String, 'What it is called from now on.') newName?: string | null;
  @MayHave(() => String, 'Moves it to this hot stream or utility.') hot?: string | null;
  @MayHave(() => String, 'Moves it to this cold stream or utility.') cold?: string | null;
  @MayHave(() => Int, 'Moves it to this stage.') stage?: number | null;
  @MayHave(() => [DutyInput], 'New duties for the periods listed.') periods?: DutyInput[] | null;
}

@InputType('NetworkChangeInput', { description: 'One step of an edit: give exactly one field.' })
class NetworkChange {
  @MayHave(() => ExchangerInput, 'Add an exchanger.') addExchanger?: ExchangerInput | null;
  @MayHave(() => ExchangerChange, 'Move an exchanger, or set its duties, shells, area or XP.')
  changeExchanger?: ExchangerChange | null;
  @MayHave(() => String, 'Remove the exchanger of this name.') removeExchanger?: string | null;
}

@InputType('RevisionEditInput', { description: 'An edit of a revision, to preview or to save.' })
export class RevisionEditInput {
  @Has(() => ID, 'The revision to start from.') revisionId!: string;
  @MayHave(() => [ExchangerInput], "A whole list in place of the revision's exchangers.")
  exchangers?: ExchangerInput[] | null;
  @MayHave(() => [NetworkChange], 'Applied in order, after `exchangers` and `resize`.')
  changes?: NetworkChange[] | null;
  @MayHave(() => Boolean, 'Size every exchanger anew. Otherwise each keeps its shells, area and XP.')
  resize?: boolean | null;
  @MayHave(() => Boolean, 'Keep only the matches and stages, and find the best duties, shells and areas.')
  reoptimise?: boolean | null;
  @MayHave(() => DesignRulesInput, "What differs from the revision's rules; null gives a rule its default.")
  rules?: DesignRulesInput | null;
  @MayHave(() => Int, "The number of the case version to serve; the revision's own if not given.")
  version?: number | null;
  @MayHave(() => String, 'Why the network changes. A preview ignores it.') message?: string | null;
}
