import { ObjectType } from 'type-graphql';
import type { AmountDelta, Change, LevelDelta } from '../../../engine/compare/delta.js';
import type { ExchangerAspect, PeriodDiff } from '../../../engine/compare/diff-exchanger.js';
import type { Kind } from '../../../engine/model/case.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import type { CaseVersion, Revision } from '../../platform/database/generated/client.js';
import { CaseVersionType } from '../cases/case-types.js';
import { KindEnum, TemperatureUnitEnum } from '../cases/enum-types.js';
import { PeriodType } from '../cases/period-types.js';
import { ExchangerType } from '../revisions/exchanger-types.js';
import { RevisionType } from '../revisions/network-types.js';
import { AmountDeltaType, ChangeEnum, DataChangeType, LevelDeltaType } from './delta-types.js';

const AspectEnum = enumType('ExchangerAspect', 'A way in which an exchanger can differ.', {
  SHELLS: ['shells', 'The shells built.'],
  AREA: ['area', 'The area built.'],
  XP: ['xp', 'Its XP.'],
  DUTY: ['duty', 'The duty in some period.'],
  TEMPERATURES: ['temperatures', 'An inlet or outlet temperature in some period.'],
  FT: ['ft', 'FT in some period.'],
  REQUIREMENT: ['requirement', 'The shells or the area that some period requires.'],
  COST: ['cost', 'Its capital or operating cost.'],
});

@ObjectType('ExchangerPeriodDiff', { description: 'One exchanger in one period, on both sides of a diff.' })
class ExchangerPeriodDiffType implements Omit<PeriodDiff, 'period'> {
  @Has(() => PeriodType, 'That of `to`, or of `from` where `to` has none of this name.') period!: PeriodType;
  @Has(() => ChangeEnum, 'Added or removed where one side lacks the exchanger or the period.')
  change!: Change;
  @Has(() => AmountDeltaType, 'Duty, kW.') duty!: AmountDelta;
  @Has(() => LevelDeltaType, "Hot inlet, in the diff's temperature unit.") hotIn!: LevelDelta;
  @Has(() => LevelDeltaType, "Hot outlet, in the diff's temperature unit.") hotOut!: LevelDelta;
  @Has(() => LevelDeltaType, "Cold inlet, in the diff's temperature unit.") coldIn!: LevelDelta;
  @Has(() => LevelDeltaType, "Cold outlet, in the diff's temperature unit.") coldOut!: LevelDelta;
  @Has(() => LevelDeltaType, 'FT at the shells built.') ft!: LevelDelta;
  @Has(() => LevelDeltaType, 'The shells that this period requires.') requiredShells!: LevelDelta;
  @Has(() => LevelDeltaType, 'The area that this period requires, m².') requiredArea!: LevelDelta;
}

@ObjectType('ExchangerDiff', {
  description: 'One unit on both sides of a diff, whatever its names and stages.',
})
class ExchangerDiffType {
  @Has(() => ChangeEnum, 'What became of it.') change!: Change;
  @Has(() => [AspectEnum], 'What differs; empty unless it changed.') aspects!: ExchangerAspect[];
  @MayHave(() => ExchangerType, 'Before; null where it was added.') from!: ExchangerType | null;
  @MayHave(() => ExchangerType, 'After; null where it was removed.') to!: ExchangerType | null;
  @Has(() => LevelDeltaType, 'Its XP.') xp!: LevelDelta;
  @Has(() => AmountDeltaType, 'Shells built.') shells!: AmountDelta;
  @Has(() => AmountDeltaType, 'Area built, m².') area!: AmountDelta;
  @Has(() => AmountDeltaType, 'Capital cost a year.') capitalCost!: AmountDelta;
  @Has(() => AmountDeltaType, 'Utility cost a year.') operatingCost!: AmountDelta;
  @Has(() => AmountDeltaType, "Both costs together. Over all exchangers this adds up to the diff's total.")
  totalAnnualCost!: AmountDelta;
  @Has(() => [ExchangerPeriodDiffType], 'Each period that it has on either side.')
  periods!: ExchangerPeriodDiffType[];
}

@ObjectType('UtilityPeriodDiff', { description: 'One utility in one period, on both sides of a diff.' })
class UtilityPeriodDiffType {
  @Has(() => PeriodType, 'That of `to`, or of `from` where `to` has none of this name.') period!: PeriodType;
  @Has(() => AmountDeltaType, 'Duty, kW.') duty!: AmountDelta;
  @Has(() => AmountDeltaType, "This period's share of the cost a year.") cost!: AmountDelta;
}

@ObjectType('UtilityDiff', { description: 'The use of one utility on both sides of a diff.' })
class UtilityDiffType {
  @Has(() => String, "The utility's name.") name!: string;
  @Has(() => KindEnum, 'Whether it heats or cools.') kind!: Kind;
  @Has(() => AmountDeltaType, 'Its cost a year.') cost!: AmountDelta;
  @Has(() => LevelDeltaType, 'Its tonnes of CO₂ a year; null on a side where it states none.')
  emissions!: LevelDelta;
  @Has(() => [UtilityPeriodDiffType], 'Each period of either side.') periods!: UtilityPeriodDiffType[];
}

@ObjectType('PeriodEmissionsDiff', { description: 'The CO₂ of one period, on both sides of a diff.' })
class PeriodEmissionsDiffType {
  @Has(() => PeriodType, 'That of `to`, or of `from` where `to` has none of this name.') period!: PeriodType;
  @Has(() => LevelDeltaType, "This period's part of the tonnes a year.") emissions!: LevelDelta;
}

@ObjectType('RevisionDiff', { description: 'What differs between two revisions, and what lies behind it.' })
export class RevisionDiffType {
  @Has(() => RevisionType, 'The side before.') from!: Revision;
  @Has(() => RevisionType, 'The side after.') to!: Revision;
  @Has(() => Boolean, 'Whether any exchanger was added, removed or changed.') changed!: boolean;
  @Has(() => String, 'The diff in a few sentences.') summary!: string;
  @Has(() => TemperatureUnitEnum, 'Of every temperature in the diff: that of `to`.')
  temperatureUnit!: TemperatureUnit;
  @MayHave(() => String, 'That of `to`, if it names one.') currency!: string | null;
  @Has(
    () => Boolean,
    'False where the sides name different currencies, so that no difference of costs means anything.',
  )
  areCostsComparable!: boolean;
  @Has(() => AmountDeltaType, 'Cost a year. `capitalCost` and the costs of `utilities` add up to it.')
  totalAnnualCost!: AmountDelta;
  @Has(() => AmountDeltaType, 'Capital cost a year.') capitalCost!: AmountDelta;
  @Has(() => AmountDeltaType, 'The cost of all utilities a year.') operatingCost!: AmountDelta;
  @Has(() => LevelDeltaType, 'Tonnes of CO₂ a year; null on a side whose utilities state none.')
  emissions!: LevelDelta;
  @Has(() => [PeriodEmissionsDiffType], 'Each period of a side that states its CO₂.')
  periodEmissions!: PeriodEmissionsDiffType[];
  @Has(() => AmountDeltaType, 'Area of all exchangers, m².') totalArea!: AmountDelta;
  @Has(() => AmountDeltaType, 'Shells of all exchangers.') totalShells!: AmountDelta;
  @Has(() => AmountDeltaType, 'How many exchangers there are.') exchangerCount!: AmountDelta;
  @Has(() => [UtilityDiffType], 'Every utility of either side.') utilities!: UtilityDiffType[];
  @Has(() => [ExchangerDiffType], 'The exchangers of `to` in its order, then the removed ones.')
  exchangers!: ExchangerDiffType[];
  @Has(() => [DataChangeType], 'How the case data of the two sides differ.') caseChanges!: DataChangeType[];
  @Has(() => [DataChangeType], 'How the design rules differ, and the search settings if both came from runs.')
  settingsChanges!: DataChangeType[];
}

@ObjectType('CaseVersionDiff', { description: 'What differs between two case versions.' })
export class CaseVersionDiffType {
  @Has(() => CaseVersionType, 'The side before.') from!: CaseVersion;
  @Has(() => CaseVersionType, 'The side after.') to!: CaseVersion;
  @Has(() => String, 'The first few changes, in words.') summary!: string;
  @Has(() => [DataChangeType], 'Every change, with temperatures in the unit of `to`.')
  changes!: DataChangeType[];
}
