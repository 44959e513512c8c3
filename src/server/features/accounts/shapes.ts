import { z } from 'zod';
import { textShape } from '../../../engine/model/shape.js';

export const normalEmail = (email: string): string => email.trim().toLowerCase();

export const emailShape = textShape(254)
  .transform(normalEmail)
  .refine(
    (email) => /^[^\s@\p{C}]+@[^\s@\p{C}]+$/u.test(email),
    'must be an address like designer@example.com',
  );

// A refinement, because the message of `min` would quote the password.
export const passwordShape = z
  .string()
  .max(1024)
  .refine((password) => [...password].length >= 8, 'must have at least 8 characters');
