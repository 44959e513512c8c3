import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits, behind a prefix by which a leaked secret can be recognised. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(32).toString('base64url')}`;

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

export const daysFromNow = (days: number): Date => new Date(Date.now() + days * 86_400_000);
