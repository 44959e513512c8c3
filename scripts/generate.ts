import { generatePrismaClient, generateWebOperations } from './build-steps.js';

generatePrismaClient();
generateWebOperations();
