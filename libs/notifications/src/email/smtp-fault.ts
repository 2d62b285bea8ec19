import type { NodemailerError } from 'nodemailer';

const LOGIN_FAULT_CODES = [530, 534, 535, 538];

// Postfix and others hold back their verdict on the sender or the login until RCPT TO.
const SETTINGS_FAULT =
  /^5\d\d[ -]5\.1\.[78]\b|sender (address )?(rejected|refused|verify failed)|relay(ing)? (access )?(denied|not permitted)|authentication (is )?required/i;

/**
 * Whether the server has refused this recipient or this message for good. A fault in the
 * operator's settings is not permanent, even as a 5xx: the mail can go once they are mended.
 */
export function isPermanentFault(error: NodemailerError): boolean {
  const { code, command, response = '', responseCode } = error;
  // Without a reply, this is a message above the size that the server has announced.
  if (responseCode === undefined) return code === 'EMESSAGE';
  if (responseCode < 500 || (command !== 'RCPT TO' && command !== 'DATA')) return false;
  return !LOGIN_FAULT_CODES.includes(responseCode) && !SETTINGS_FAULT.test(response);
}

const LONGEST_DESCRIPTION = 500;

/**
 * One line for the delivery's record. A server may echo a login, in any form it was sent in, and a
 * spam filter may quote the link that holds `token`.
 */
export function describeFault(
  error: NodemailerError,
  { user = '', pass = '' }: { user?: string; pass?: string } = {},
  token?: string,
): string {
  let text = error.message || (error.originalCode ?? error.code ?? error.name);
  if (token) text = text.replaceAll(token, '***');
  if (pass) {
    const base64 = (plain: string): string => Buffer.from(plain).toString('base64');
    for (const secret of [base64(`\0${user}\0${pass}`), base64(pass), pass]) {
      text = text.replaceAll(secret, '***');
    }
  }
  return text.replace(/\p{Cc}+/gu, ' ').slice(0, LONGEST_DESCRIPTION);
}
