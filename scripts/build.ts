// npm run build [-- server|web]
import { buildServer, buildWeb } from './build-steps.js';

const part = process.argv[2];
if (part !== 'web') buildServer();
if (part !== 'server') buildWeb();
