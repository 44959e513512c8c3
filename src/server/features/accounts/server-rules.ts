import type { Path } from '../../../engine/model/fault.js';
import type { Context } from '../../graphql/context.js';
import { userError } from '../../graphql/user-error.js';
import type { Config } from '../../platform/config.js';

export function requireMail({ platform }: Context, path: Path): void {
  if (!platform.config.smtpUrl) throw userError('INVALID', 'This server is not set up to send mail.', path);
}

export function requirePasswords({ platform }: Context): void {
  if (!platform.config.passwords)
    throw userError('FORBIDDEN', 'This server takes no passwords. Use single sign-on.');
}

export const isAllowedEmail = ({ emailDomains }: Config, email: string): boolean =>
  !emailDomains.length || emailDomains.includes(email.slice(email.lastIndexOf('@') + 1));

export function requireAllowedEmail({ platform: { config } }: Context, email: string): void {
  if (isAllowedEmail(config, email)) return;
  throw userError('FORBIDDEN', `This server takes only addresses at ${config.emailDomains.join(', ')}.`, [
    'email',
  ]);
}
