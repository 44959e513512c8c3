import type { Case } from '../model/case.js';
import type { Network } from '../model/network.js';
import type { Settings } from '../model/settings.js';

/** All that decides a run's network, but for the amount of work. */
export interface Job {
  heatCase: Case;
  settings: Settings;
  start?: Network;
}
