import { readerOf } from '../../graphql/loader.js';
import { userMay } from '../../graphql/permissions.js';
import type { Database } from '../../platform/database/client.js';
import type { Mail } from '../../platform/database/generated/client.js';
import { newSecret, sha256 } from '../../platform/secrets.js';
import { RESET_MINUTES } from '../accounts/password-reset.js';
import { pathOf } from '../activity/describe-activity.js';
import { summaryOf } from '../notifications/load-notification.js';
import { asRole, invitationStatus } from '../teams/write-invitation.js';

export interface Letter {
  to: string;
  subject: string;
  /** Plain text, so that nothing that a user wrote can become markup */
  paragraphs: string[];
}

type Writer = (db: Database, id: string, origin: string) => Promise<Letter | null>;

const quoted = (text: string): string => text.replace(/^/gm, '> ');

const aboutNotification: Writer = async (db, id, origin) => {
  const include = { user: true, comment: true, activity: { include: { team: true } } };
  const notification = await db.notification.findUnique({ where: { id }, include });
  if (!notification) return null;
  const { user, comment, activity, kind } = notification;
  const reader = readerOf(db);
  if (user.unmailedKinds.includes(kind) || !(await userMay(reader, user.id, activity.teamId, 'view')))
    return null;
  const summary = await summaryOf(reader, notification);
  return {
    to: user.email,
    subject: summary,
    paragraphs: [
      `${summary}.`,
      ...(comment ? [quoted(comment.body)] : []),
      origin + pathOf(activity),
      `You get this as a member of "${activity.team.name}". Choose what is mailed to you at ${origin}/account`,
    ],
  };
};

const aboutInvitation: Writer = async (db, id, origin) => {
  const invitation = await db.invitation.findUnique({ where: { id }, include: { team: true, author: true } });
  if (!invitation?.email || invitationStatus(invitation) !== 'PENDING') return null;
  const code = newSecret('hli');
  await db.invitation.updateMany({ where: { id }, data: { mailedHash: sha256(code) } });
  const subject = `${invitation.author?.name ?? 'Heatloom'} invites you to the team "${invitation.team.name}"`;
  const end = `${invitation.expiresAt.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return {
    to: invitation.email,
    subject,
    paragraphs: [
      `${subject} on Heatloom, ${asRole(invitation.role)}.`,
      `${origin}/invitations/${code}`,
      `The link works once, until ${end}.`,
    ],
  };
};

const aboutPasswordReset: Writer = async (db, id, origin) => {
  const reset = await db.passwordReset.findUnique({ where: { id }, include: { user: true } });
  if (!reset) return null;
  const code = newSecret('hlr');
  const expiresAt = new Date(Date.now() + RESET_MINUTES * 60_000);
  await db.passwordReset.updateMany({ where: { id }, data: { hash: sha256(code), expiresAt } });
  return {
    to: reset.user.email,
    subject: 'Choose a new password for Heatloom',
    paragraphs: [
      'Someone asked for a new password for your account. Choose one here:',
      `${origin}/reset-password/${code}`,
      `The link works once, for ${RESET_MINUTES} minutes. If you did not ask, do nothing: your password stays.`,
    ],
  };
};

/** Null where there is no longer anything to tell, or its reader may no longer see it. */
export async function writeLetter(db: Database, mail: Mail, origin: string): Promise<Letter | null> {
  if (mail.notificationId) return aboutNotification(db, mail.notificationId, origin);
  if (mail.invitationId) return aboutInvitation(db, mail.invitationId, origin);
  return mail.passwordResetId ? aboutPasswordReset(db, mail.passwordResetId, origin) : null;
}
