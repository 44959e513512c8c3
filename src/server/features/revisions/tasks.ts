import { defineTask } from '../../../compute/task.js';
import type { recheckHardware } from '../../../engine/synthesis/recheck.js';
import type { reoptimiseDuties } from '../../../engine/synthesis/reoptimise.js';
import type { auditNetwork } from '../../../engine/thermal/evaluate.js';
import type { importNetwork } from '../../../files/import-network.js';

export const auditTask = defineTask<typeof auditNetwork>('engine/thermal/evaluate', 'auditNetwork');

export const reoptimiseTask = defineTask<typeof reoptimiseDuties>(
  'engine/synthesis/reoptimise',
  'reoptimiseDuties',
);

export const recheckTask = defineTask<typeof recheckHardware>('engine/synthesis/recheck', 'recheckHardware');

export const importTask = defineTask<typeof importNetwork>('files/import-network', 'importNetwork');
