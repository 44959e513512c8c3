import { writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { createSchema } from '../src/server/schema.js';

const text = printSchema(lexicographicSortSchema(createSchema()));
writeFileSync(new URL('../schema.graphql', import.meta.url), `${text}\n`);
