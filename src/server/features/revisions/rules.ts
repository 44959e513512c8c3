import { parseSettings, type Configuration, type DesignRules } from '../../../engine/model/settings.js';
import type {
  Configuration as StoredConfiguration,
  Revision,
} from '../../platform/database/generated/client.js';
import { DesignRulesInput } from './rules-inputs.js';

/** What `input` leaves out comes from `base`; what it sets to null gets its default. */
export function parseRules(input?: DesignRulesInput | null, base?: Partial<DesignRules>): DesignRules {
  const { configuration, xp, maxShells, minFt, maxShellArea, allowCrossZone } = parseSettings({
    ...base,
    ...input,
  });
  return { configuration, xp, maxShells, minFt, maxShellArea, allowCrossZone };
}

type RuleColumns = Pick<Revision, keyof DesignRules>;

export const storedConfiguration = (configuration: Configuration): StoredConfiguration =>
  configuration === '1-2' ? 'ONE_TWO' : 'ONE_ONE';

export const configurationOf = (row: Pick<RuleColumns, 'configuration'>): Configuration =>
  row.configuration === 'ONE_TWO' ? '1-2' : '1-1';

/** Of a revision's or a run's row */
export function rulesOf(row: RuleColumns): DesignRules {
  const { xp, maxShells, minFt, maxShellArea, allowCrossZone } = row;
  return {
    configuration: configurationOf(row),
    xp,
    maxShells,
    ...(minFt !== null && { minFt }),
    ...(maxShellArea !== null && { maxShellArea }),
    allowCrossZone,
  };
}

export function ruleColumns({
  configuration,
  xp,
  maxShells,
  minFt,
  maxShellArea,
  allowCrossZone,
}: DesignRules) {
  return {
    configuration: storedConfiguration(configuration),
    xp,
    maxShells,
    minFt,
    maxShellArea,
    allowCrossZone,
  };
}
