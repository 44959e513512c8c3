import { SearchFields } from './search-fields.js';

export const searchResolvers = [SearchFields];
