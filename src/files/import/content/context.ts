import type { Findings } from '../../findings.js';
import type { Layout } from '../layout/find-tables.js';
import type { Setting, SettingKey } from '../layout/settings.js';
import type { ImportOptions } from '../options.js';
import type { QuantityReader } from './readings.js';

export interface Context extends Layout {
  options: ImportOptions;
  findings: Findings;
  reader: QuantityReader;
  /** Heatloom wrote the files, so nothing in them is inferred or tidied away. */
  verbatim: boolean;
}

export const settingsOf = ({ settings }: Pick<Layout, 'settings'>, key: SettingKey): Setting[] =>
  settings.filter((setting) => setting.key === key);
