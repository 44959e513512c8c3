import { Float, InputType, Int, ObjectType } from 'type-graphql';
import { parseSettings, type Configuration, type DesignRules } from '../../engine/model/settings.js';
import type { Configuration as StoredConfiguration, Revision } from '../database/generated/client.js';
import { enumType, Has, MayHave } from '../graphql/fields.js';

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
}

@InputType('DesignRulesInput', { description: 'What every exchanger of a network must obey.' })
export class DesignRulesInput {
  @MayHave(() => ConfigurationEnum, 'The flow pattern; by default ONE_TWO.')
  configuration?: Configuration | null;
  @MayHave(() => Float, 'The share of the largest possible P that one shell may use; by default 0.9.')
  xp?: number | null;
  @MayHave(() => Int, 'The most shells in one exchanger; by default 8.') maxShells?: number | null;
  @MayHave(() => Float, 'The least FT in any period; by default none.') minFt?: number | null;
  @MayHave(() => Float, 'The most m² in one shell; by default no limit.') maxShellArea?: number | null;
}

/** What `input` leaves out comes from `base`; what it sets to null gets its default. */
export function parseRules(input?: DesignRulesInput | null, base?: Partial<DesignRules>): DesignRules {
  const { configuration, xp, maxShells, minFt, maxShellArea } = parseSettings({ ...base, ...input });
  return { configuration, xp, maxShells, minFt, maxShellArea };
}

type RuleColumns = Pick<Revision, keyof DesignRules>;

export const storedConfiguration = (configuration: Configuration): StoredConfiguration =>
  configuration === '1-2' ? 'ONE_TWO' : 'ONE_ONE';

export const configurationOf = (row: Pick<RuleColumns, 'configuration'>): Configuration =>
  row.configuration === 'ONE_TWO' ? '1-2' : '1-1';

/** Of a revision's or a run's row */
export function rulesOf(row: RuleColumns): DesignRules {
  const { xp, maxShells, minFt, maxShellArea } = row;
  return {
    configuration: configurationOf(row),
    xp,
    maxShells,
    ...(minFt !== null && { minFt }),
    ...(maxShellArea !== null && { maxShellArea }),
  };
}

export function ruleColumns({ configuration, xp, maxShells, minFt, maxShellArea }: DesignRules) {
  return { configuration: storedConfiguration(configuration), xp, maxShells, minFt, maxShellArea };
}
