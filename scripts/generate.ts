import { generatePrismaClient } from './prisma-schema.js';

generatePrismaClient();
