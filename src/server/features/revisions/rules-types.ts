import { Float, Int, ObjectType } from 'type-graphql';
import type { Configuration } from '../../../engine/model/settings.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';

export const ConfigurationEnum = enumType('Configuration', 'The flow pattern of the exchangers.', {
  ONE_TWO: ['1-2', 'One shell pass and two tube passes, with the correction FT and shells in series.'],
  ONE_ONE: ['1-1', 'Pure counter-current flow, so that FT is 1.'],
});

@ObjectType('DesignRules', { description: 'What every exchanger of a network must obey.' })
export class DesignRulesType {
  @Has(() => ConfigurationEnum, 'The flow pattern.') configuration!: Configuration;
  @Has(() => Float, 'The share of the largest possible P that one shell may use.') xp!: number;
  @Has(() => Int, 'The most shells in one exchanger.') maxShells!: number;
  @MayHave(() => Float, 'The least FT in any period, if there is such a rule.') minFt?: number;
  @MayHave(() => Float, 'The most m² in one shell, if there is such a rule.') maxShellArea?: number;
  @Has(() => Boolean, 'Whether an exchanger may join streams of two zones.') allowCrossZone?: boolean;
}
