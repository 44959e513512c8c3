import { SIGNED_IN, type Table } from './table.js';

export default {
  search: { allowed: SIGNED_IN, args: () => ({ text: 'H1' }) },
} satisfies Table;
