import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Case } from '../src/engine/model/case.js';
import { parseCase } from '../src/engine/model/parse-case.js';
import { CONFIGURATIONS } from '../src/engine/model/settings.js';
import { packagePath } from '../src/server/platform/package-path.js';
import { generatedCase } from './generated-case.js';

const entryShape = z.object({
  /** The case file's name, without `.json` */
  case: z.string(),
  configuration: z.enum(CONFIGURATIONS).default('1-2'),
  maxShells: z.int().optional(),
  seconds: z.number().positive(),
  mustReach: z.number().optional(),
  published: z.number().optional(),
});

export type Row = Omit<z.output<typeof entryShape>, 'case'> & { name: string; heatCase: Case };

const readJson = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

export function rowsOf(folder: string): Row[] {
  const entries = z.array(entryShape).parse(readJson(join(folder, 'index.json')));
  return entries.map(({ case: name, ...entry }) => ({
    ...entry,
    name,
    heatCase: parseCase(readJson(join(folder, `${name}.json`))),
  }));
}

/** The example, with the costs that Isafiade and Short (2021) report, and generated plants. */
export function ownRows(): Row[] {
  const paper = {
    name: 'paper',
    heatCase: parseCase(readJson(packagePath('examples/paper.json'))),
    seconds: 5,
  };
  return [
    { ...paper, configuration: '1-1', published: 207_282 },
    { ...paper, configuration: '1-2', maxShells: 7, published: 210_379 },
    ...[generatedCase(10, 3), generatedCase(20, 6)].map((heatCase): Row => ({
      name: heatCase.name,
      heatCase,
      configuration: '1-2',
      seconds: 10,
    })),
  ];
}
