import { Float, Int, ObjectType } from 'type-graphql';
import type { Method } from '../../../engine/model/settings.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { DesignRulesType } from '../revisions/rules-types.js';

export const MethodEnum = enumType('SynthesisMethod', 'How a network is found.', {
  HYBRID: ['hybrid', "Isafiade and Short's four steps, each of which can be inspected."],
  SIMULTANEOUS: ['simultaneous', 'Structure, duties, splits and shells are optimised together.'],
});

@ObjectType('RunSettings', { description: 'The settings of a run, with the defaults filled in.' })
export class RunSettingsType extends DesignRulesType {
  @Has(() => MethodEnum, 'How the network is found.') method!: Method;
  @MayHave(() => Int, 'The most exchangers, heaters and coolers included.') maxExchangers?: number;
  @Has(() => Boolean, 'Whether a stream may be split.') allowSplits!: boolean;
  @Has(() => Int, 'Of the random choices.') seed!: number;
  @MayHave(() => Float, 'The time that was asked for, in seconds.') timeLimitSeconds?: number;
  @MayHave(() => Int, 'The amount of work that was asked for.') work?: number;
  @MayHave(() => Int, 'The threads that were asked for.') threads?: number | null;
}
