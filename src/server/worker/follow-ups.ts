import { mailQueue } from '../features/mail/send-mail.js';
import { baselineChecks } from '../features/notifications/check-baseline.js';
import { webhookQueue } from '../features/webhooks/deliver.js';
import { workOn } from '../platform/jobs.js';
import type { Platform } from '../platform/platform.js';
import { repeat } from '../platform/repeat.js';
import { daysFromNow } from '../platform/secrets.js';

const TIDY_MS = 10 * 60_000;
const DELIVERY_DAYS = 30;
/** A write cannot know whether any worker sends mail, so it always queues it. One that does needs seconds to try. */
const UNTRIED_MAIL_DAYS = 1 / 24;

export async function tidy({ db, config }: Platform): Promise<void> {
  const expired = { where: { expiresAt: { lt: new Date() } } };
  await db.passwordReset.deleteMany(expired);
  await db.identityLink.deleteMany(expired);
  await db.webhookDelivery.deleteMany({
    where: { dueAt: null, createdAt: { lt: daysFromNow(-DELIVERY_DAYS) } },
  });
  if (config.smtpUrl) return;
  const untried = { attempts: 0, createdAt: { lt: daysFromNow(-UNTRIED_MAIL_DAYS) } };
  await db.mail.deleteMany({ where: { ...untried, notificationId: { not: null } } });
}

/** Sends mail, calls webhooks and checks baselines. `origin` begins the links in them. */
export function startFollowUps(platform: Platform, origin: string): { stop: () => Promise<void> } {
  const { config, log } = platform;
  const stops = [
    workOn(platform, webhookQueue(platform, origin)),
    workOn(platform, baselineChecks(platform)),
    repeat(TIDY_MS, log, () => tidy(platform)),
    ...(config.smtpUrl ? [workOn(platform, mailQueue(platform, config.smtpUrl, origin))] : []),
  ];
  return { stop: async () => void (await Promise.all(stops.map((stop) => stop()))) };
}
