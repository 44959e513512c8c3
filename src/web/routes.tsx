import type { RouteObject } from 'react-router';
import { NotFound } from './ui/states.js';

export const routes: RouteObject[] = [{ path: '*', Component: NotFound }];
