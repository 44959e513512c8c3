import { Float, InputType, Int } from 'type-graphql';
import type { Method } from '../../../engine/model/settings.js';
import { MayHave } from '../../graphql/fields.js';
import { DesignRulesInput } from '../revisions/rules-inputs.js';
import { MethodEnum } from './settings-types.js';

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
