import { rowLoader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';

export const loadActivity = rowLoader((db, ids) => db.activity.findMany({ where: { id: { in: ids } } }));

nodeLookup('Activity', loadActivity, (activity) => activity.teamId);
