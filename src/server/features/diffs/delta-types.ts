import { Float, ObjectType } from 'type-graphql';
import type { DataChange } from '../../../engine/compare/data-change.js';
import type { AmountDelta, LevelDelta } from '../../../engine/compare/delta.js';
import type { PassedDelta } from '../../../engine/compare/diff-iterations.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';

export const ChangeEnum = enumType('Change', 'What became of something between the two sides of a diff.', {
  ADDED: ['added', 'Only `to` has it.'],
  REMOVED: ['removed', 'Only `from` has it.'],
  CHANGED: ['changed', 'Both have it, and it differs by more than solver noise.'],
  UNCHANGED: ['unchanged', 'Both have it, and it differs by no more than solver noise.'],
});

@ObjectType('AmountDelta', { description: 'A figure that adds up, such as a cost, on both sides of a diff.' })
export class AmountDeltaType implements AmountDelta {
  @MayHave(() => Float, 'Before; null where that side lacks it.') from!: number | null;
  @MayHave(() => Float, 'After; null where that side lacks it.') to!: number | null;
  @Has(() => Float, '`to` less `from`, unrounded. A missing side counts as 0.') delta!: number;
  @Has(() => Boolean, 'Whether the difference is more than solver noise.') changed!: boolean;
}

@ObjectType('LevelDelta', {
  description: 'A figure that does not add up, such as a temperature, on both sides of a diff.',
})
export class LevelDeltaType implements LevelDelta {
  @MayHave(() => Float, 'Before; null where that side lacks it or is idle.') from!: number | null;
  @MayHave(() => Float, 'After; null where that side lacks it or is idle.') to!: number | null;
  @MayHave(() => Float, '`to` less `from`, unrounded; null where either is.') delta!: number | null;
  @Has(() => Boolean, 'Whether it differs by more than solver noise, or one side lacks it.')
  changed!: boolean;
}

@ObjectType('PassedDelta', { description: 'The verdict of the shell check on both sides of a diff.' })
export class PassedDeltaType implements PassedDelta {
  @MayHave(() => Boolean, 'Before; null where that side lacks the exchanger.') from!: boolean | null;
  @MayHave(() => Boolean, 'After; null where that side lacks the exchanger.') to!: boolean | null;
  @Has(() => Boolean, 'Whether the two differ.') changed!: boolean;
}

const DataSubjectEnum = enumType('DataSubject', 'The part of a case or of the settings that changed.', {
  CASE: ['case', 'The name, source, temperature unit, minimum approach or currency.'],
  PERIOD: ['period', 'A whole period, or its duration.'],
  STREAM: ['stream', 'A stream in one period, or in all where no period is named.'],
  UTILITY: ['utility', 'A utility in one period, or in all where no period is named.'],
  COSTS: ['costs', 'The cost law of the exchangers.'],
  FORBIDDEN_MATCH: ['forbiddenMatch', 'A forbidden match.'],
  MATCH: ['match', "A pair's overall coefficient or piping cost."],
  SETTINGS: ['settings', 'A design rule, or a setting of the search.'],
});

@ObjectType('DataChange', { description: 'One difference in case data or settings.' })
export class DataChangeType {
  @Has(() => ChangeEnum, 'Whether it was added, removed or changed.') change!: DataChange['change'];
  @Has(() => DataSubjectEnum, 'What it is about.') subject!: DataChange['subject'];
  @MayHave(() => String, 'The name of the period, if it concerns one.') period!: string | null;
  @MayHave(() => String, 'The name of the stream, utility or match.') name!: string | null;
  @MayHave(() => String, 'As a file spells it; null where the whole subject was added or removed.')
  field!: string | null;
  @MayHave(() => String, 'The value before, as text, in `unit`.') from!: string | null;
  @MayHave(() => String, 'The value after, as text, in `unit`.') to!: string | null;
  @MayHave(() => Float, '`to` less `from`, in `unit`, where both are numbers.') delta!: number | null;
  @MayHave(() => String, 'The unit of the values, if they have one.') unit!: string | null;
  @Has(() => String, 'The change in a sentence.') description!: string;
}
