import { ObjectType } from 'type-graphql';
import type { AmountDelta, Change, LevelDelta } from '../../../engine/compare/delta.js';
import type { PassedDelta } from '../../../engine/compare/diff-iterations.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { PeriodType } from '../cases/period-types.js';
import { ShellCheckExchangerType, ShellCheckIterationType } from '../revisions/shell-check-types.js';
import { AmountDeltaType, ChangeEnum, LevelDeltaType, PassedDeltaType } from './delta-types.js';

@ObjectType('ShellCheckPeriodDiff', { description: 'One exchanger in one period, in two shell checks.' })
class ShellCheckPeriodDiffType {
  @Has(() => PeriodType, 'That of `to`, or of `from` where `to` has none of this name.') period!: PeriodType;
  @Has(() => ChangeEnum, 'Added or removed where one side lacks the exchanger or the period.')
  change!: Change;
  @Has(() => AmountDeltaType, 'Duty, kW.') duty!: AmountDelta;
  @Has(() => LevelDeltaType, 'R: the hot-side change over the cold-side change.') r!: LevelDelta;
  @Has(() => LevelDeltaType, 'P: the cold-side change over the inlet difference.') p!: LevelDelta;
  @Has(() => LevelDeltaType, 'The shells that this period requires.') requiredShells!: LevelDelta;
  @Has(() => LevelDeltaType, "FT at this period's own shell count.") ft!: LevelDelta;
  @Has(() => LevelDeltaType, "Area at this period's own shell count, m².") area!: LevelDelta;
}

@ObjectType('ShellCheckExchangerDiff', { description: 'One representative exchanger in two shell checks.' })
class ShellCheckExchangerDiffType {
  @Has(() => ChangeEnum, 'What became of it.') change!: Change;
  @MayHave(() => ShellCheckExchangerType, 'Before; null where it was added.')
  from!: ShellCheckExchangerType | null;
  @MayHave(() => ShellCheckExchangerType, 'After; null where it was removed.')
  to!: ShellCheckExchangerType | null;
  @Has(() => PassedDeltaType, 'Whether it passed.') passed!: PassedDelta;
  @Has(() => LevelDeltaType, 'Its XP.') xp!: LevelDelta;
  @Has(() => AmountDeltaType, 'Its shells.') shells!: AmountDelta;
  @Has(() => AmountDeltaType, 'Its area, m².') area!: AmountDelta;
  @Has(() => [ShellCheckPeriodDiffType], 'Each period that it has on either side.')
  periods!: ShellCheckPeriodDiffType[];
}

@ObjectType('ShellCheckIterationDiff', { description: 'What differs between two shell-check iterations.' })
export class ShellCheckIterationDiffType {
  @Has(() => ShellCheckIterationType, 'The side before.') from!: ShellCheckIterationType;
  @Has(() => ShellCheckIterationType, 'The side after.') to!: ShellCheckIterationType;
  @Has(() => Boolean, 'Whether anything differs by more than solver noise.') changed!: boolean;
  @Has(() => String, 'The diff in a few sentences.') summary!: string;
  @Has(() => PassedDeltaType, 'Whether every exchanger passed.') passed!: PassedDelta;
  @Has(() => AmountDeltaType, 'Cost a year.') totalAnnualCost!: AmountDelta;
  @Has(() => [ShellCheckExchangerDiffType], 'The exchangers of `to` in its order, then the removed ones.')
  exchangers!: ShellCheckExchangerDiffType[];
}
