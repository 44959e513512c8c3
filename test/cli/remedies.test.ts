import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addImportFlags, flagFor, importOptionsOf } from '../../src/cli/import-flags.js';
import { attempt, read, table } from '../files/tables.js';

/** The options that a shell would make of the first flag that a message prints. */
function typed(printed: string) {
  const [flag, ...value] = printed.split(/ or (?=--)/)[0].split(' ');
  const command = addImportFlags(new Command()).exitOverride();
  command.parse([flag, value.join(' ').replace(/^'(.*)'$/, '$1')], { from: 'user' });
  return { ...importOptionsOf(command.opts()), minApproach: 10 };
}

const STREAMS = 'Stream,Ts (°C),Tt (°C),CP (kW/K)\nH1,250,40,15';

test.each([
  [
    'a column whose letter is the header of another',
    [table('Stream,Unit op,Type,Ts (°C),Tt (°C),h,cp (kJ/kgK),m_dot\nSyrup,E1,hot,140,50,0.6,3,5')],
    'massFlow:kg/s',
    { heatCapacityFlow: 15, h: 0.6 },
  ],
  [
    'a column of the second table on a sheet',
    [table(`${STREAMS}\n\nStream,Ts (°C),Tt (°C),Duty (MBtu/h)\nC1,20,180,3`)],
    'duty:MW',
    { duty: 3000 },
  ],
  [
    'a column of one of two files',
    [
      table(STREAMS, 'hot side.csv'),
      table('Stream,Ts (°C),Tt (°C),Duty (MBtu/h)\nC1,20,180,3', 'cold side.csv'),
    ],
    'duty:MW',
    { duty: 3000 },
  ],
  [
    'a row that may be a utility',
    [table('Stream,Ts (°C),Tt (°C),CP (kW/K),Cost\nH1,95,15,8,\nLine 2,150,140,6,45')],
    '',
    { name: 'Line 2', heatCapacityFlow: 6 },
  ],
  [
    'a column that may matter',
    [table('Stream,Ts (°C),Tt (°C),CP,Qty\nH1,250,40,15,2')],
    '',
    { heatCapacityFlow: 30 },
  ],
])('the flag printed for %s works as printed', (_, files, meaning, last) => {
  const [fault] = attempt(files).faults;
  const printed = flagFor(fault).replace('MEANING[:UNIT]', meaning);
  expect(read(files, typed(printed)).streams.at(-1)).toMatchObject(last);
});
