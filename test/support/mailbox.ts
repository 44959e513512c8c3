import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll } from 'vitest';
import { until } from './until.js';

/**
 * A real SMTP server on loopback, for the tests of one file. While `state` is 'refusing' it turns every
 * connection away, and while it is 'silent' it greets none.
 */
export function useMailbox() {
  const mailbox = {
    url: '',
    state: 'working',
    connections: 0,
    mails: [],
    to: (address: string) => mailbox.mails.filter(({ recipients }) => recipients.includes(address)),
    /** Waits for a mail to the address whose subject matches. */
    next: (address: string, subject = /./) =>
      until(() => mailbox.to(address).find((mail) => subject.test(mail.subject))),
  };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect(_session, greet) {
      mailbox.connections++;
      if (mailbox.state === 'working') greet();
      if (mailbox.state === 'refusing') greet(Object.assign(new Error('Not now'), { responseCode: 421 }));
    },
    async onData(stream, { envelope }, accept) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mailbox.mails.push({ ...(await simpleParser(stream)), recipients });
      accept();
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => undefined);
  beforeAll(async () => {
    const listener = server.listen(0, '127.0.0.1');
    await once(listener, 'listening');
    mailbox.url = `smtp://127.0.0.1:${listener.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return mailbox;
}

/** The first link in a mail */
export const linkIn = ({ text }) => /^http\S+/m.exec(text)[0];

export const codeIn = (mail) => linkIn(mail).split('/').at(-1);
