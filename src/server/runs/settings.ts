import { Float, InputType, Int, ObjectType } from 'type-graphql';
import type { Method, Settings } from '../../engine/model/settings.js';
import type { Run } from '../database/generated/client.js';
import { enumType, Has, MayHave } from '../graphql/fields.js';
import { DesignRulesInput, DesignRulesType, rulesOf } from '../revisions/rules.js';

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

@InputType('RunSettingsInput', { description: 'The settings of a run. Each has a default.' })
export class RunSettingsInput extends DesignRulesInput {
  @MayHave(() => MethodEnum, 'By default SIMULTANEOUS.') method?: Method | null;
  @MayHave(() => Int, 'The most exchangers, heaters and coolers included; by default no limit.')
  maxExchangers?: number | null;
  @MayHave(() => Boolean, 'Whether a stream may be split; by default true.') allowSplits?: boolean | null;
  @MayHave(() => Int, 'Of the random choices; by default 1.') seed?: number | null;
  @MayHave(() => Float, 'Seconds. Without this or `work`, the run stops when it no longer improves.')
  timeLimitSeconds?: number | null;
  @MayHave(() => Int, "A budget that does not depend on the clock. Another run's `work` replays that run.")
  work?: number | null;
  @MayHave(
    () => Int,
    'Changes the speed, never the network for a given `work`. By default the worker chooses.',
  )
  threads?: number | null;
}

export function settingsOf(run: Run): Settings {
  const { method, maxExchangers, allowSplits, seed, timeLimitSeconds, work } = run;
  return {
    ...rulesOf(run),
    method,
    allowSplits,
    seed,
    ...(maxExchangers !== null && { maxExchangers }),
    ...(timeLimitSeconds !== null && { timeLimitSeconds }),
    ...(work !== null && { work }),
  };
}
