import { createTransport } from 'nodemailer';
import { isLoopbackHost } from '../../platform/config.js';
import type { Mail } from '../../platform/database/generated/client.js';
import { released, stillClaimed, type JobQueue } from '../../platform/jobs.js';
import type { Platform } from '../../platform/platform.js';
import { writeLetter } from './write-letter.js';

/** The last is repeated for as long as the mail server is down. */
const WAIT_SECONDS = [2, 10, 30, 60, 120, 300];
/** A server that refuses one mail for good may only be set up wrongly: this gives its operator about a day. */
const ATTEMPTS_DESPITE_REFUSAL = 300;
const LONGEST_SUBJECT = 200;

/** nodemailer takes its options from the address. The operator's own go first. */
function withDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
    requireTLS: url.username !== '' && !isLoopbackHost(url.hostname),
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return url.href;
}

interface SmtpError {
  code?: string;
  command?: string;
  responseCode?: number;
}

/** Of this one mail or its address, and not of the connection or the sender */
const isRefusal = ({ code, command, responseCode }: SmtpError): boolean =>
  (code === 'EENVELOPE' || code === 'EMESSAGE') && command !== 'MAIL FROM' && (responseCode ?? 500) >= 500;

/** `origin` begins every link. */
export function mailQueue({ db, config, log }: Platform, smtpUrl: string, origin: string): JobQueue<Mail> {
  const transport = createTransport(withDefaults(smtpUrl));
  const from = config.mailFrom ?? { name: 'Heatloom', address: `heatloom@${new URL(origin).hostname}` };

  async function perform(mail: Mail): Promise<void> {
    const letter = await writeLetter(db, mail, origin);
    try {
      if (letter) {
        await transport.sendMail({
          from,
          // As an object, or a comma in it would make two addresses.
          to: { name: '', address: letter.to },
          subject: [...letter.subject].slice(0, LONGEST_SUBJECT).join(''),
          text: `${letter.paragraphs.join('\n\n')}\n`,
          headers: { 'Auto-Submitted': 'auto-generated' },
        });
      }
    } catch (error) {
      // The server's own words may quote the address.
      const { code, command, responseCode } = error as SmtpError;
      const { id: mailId, attempts } = mail;
      const isGivenUp = isRefusal({ code, command, responseCode }) && attempts >= ATTEMPTS_DESPITE_REFUSAL;
      const reason = responseCode || code === 'EENVELOPE' ? undefined : (error as Error).message;
      log.warn(
        { mailId, attempts, code, command, responseCode, reason },
        isGivenUp ? 'Gave up a mail' : 'Could not send a mail',
      );
      const data = released(WAIT_SECONDS[Math.min(attempts, WAIT_SECONDS.length) - 1]);
      if (!isGivenUp) return void (await db.mail.updateMany({ where: stillClaimed(mail), data }));
    }
    await db.mail.deleteMany({ where: { id: mail.id } });
  }

  return { table: 'Mail', lane: 'id', atOnce: 4, claimSeconds: 300, perform };
}
