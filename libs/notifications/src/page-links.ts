/** Opens the customer's page as one contact. It goes into a mail, and nowhere else. */
export interface PageLink {
  url: string;
  /** The secret in `url`. */
  token: string;
}

export interface MailAttempt {
  deliveryId: string;
  /** From 1. */
  attempt: number;
  contactId: string;
  address: string;
}

export abstract class PageLinks {
  /** Null if the service has no public address. */
  abstract issue(mail: MailAttempt): Promise<PageLink | null>;
}
