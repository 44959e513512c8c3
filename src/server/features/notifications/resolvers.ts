import { NotificationFields } from './notification-fields.js';
import { AccountMail, NotificationMutations } from './notification-mutations.js';

export const notificationResolvers = [NotificationFields, NotificationMutations, AccountMail];
