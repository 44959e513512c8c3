import { Float, InputType, Int } from 'type-graphql';
import type { Configuration } from '../../../engine/model/settings.js';
import { MayHave } from '../../graphql/fields.js';
import { ConfigurationEnum } from './rules-types.js';

@InputType('DesignRulesInput', { description: 'What every exchanger of a network must obey.' })
export class DesignRulesInput {
  @MayHave(() => ConfigurationEnum, 'The flow pattern; by default ONE_TWO.')
  configuration?: Configuration | null;
  @MayHave(() => Float, 'The share of the largest possible P that one shell may use; by default 0.9.')
  xp?: number | null;
  @MayHave(() => Int, 'The most shells in one exchanger; by default 8.') maxShells?: number | null;
  @MayHave(() => Float, 'The least FT in any period; by default none.') minFt?: number | null;
  @MayHave(() => Float, 'The most m² in one shell; by default no limit.') maxShellArea?: number | null;
  @MayHave(() => Boolean, 'Whether an exchanger may join streams of two zones; by default true.')
  allowCrossZone?: boolean | null;
}
