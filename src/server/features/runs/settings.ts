import type { Settings } from '../../../engine/model/settings.js';
import type { Run } from '../../platform/database/generated/client.js';
import { rulesOf } from '../revisions/rules.js';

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
