import { defineTask } from '../../../compute/task.js';
import type { recheckHardware } from '../../../engine/operation/recheck.js';
import type { reoptimiseDuties } from '../../../engine/sizing/reoptimise.js';
import type { auditNetwork } from '../../../engine/thermal/evaluate.js';
import type { importNetwork } from '../../../files/import-network.js';

export const auditTask = defineTask<typeof auditNetwork>('engine/thermal/evaluate', 'auditNetwork');

export const reoptimiseTask = defineTask<typeof reoptimiseDuties>(
  'engine/sizing/reoptimise',
  'reoptimiseDuties',
);

export const recheckTask = defineTask<typeof recheckHardware>('engine/operation/recheck', 'recheckHardware');

export const importTask = defineTask<typeof importNetwork>('files/import-network', 'importNetwork');
