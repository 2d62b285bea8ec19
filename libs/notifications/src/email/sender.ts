import addressparser from 'nodemailer/lib/addressparser';

export interface Sender {
  name: string;
  address: string;
}

const ATOM = String.raw`[^\s\p{Cc}@<>()[\]\\,;:".]+`;
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}])?`;
const ADDRESS = new RegExp(String.raw`^${ATOM}(?:\.${ATOM})*@${LABEL}(?:\.${LABEL})*$`, 'u');

/** Exactly one bare address. The domain needs no dot, so that `localhost` will do. */
export const isMailAddress = (text: string): boolean => text.length <= 254 && ADDRESS.test(text);

/** Reads `Billing <billing@example.com>` or a bare address, whose name is then empty. */
export function parseSender(text: string): Sender | null {
  if (/\p{Cc}/u.test(text)) return null;
  const [sender, ...others] = addressparser(text);
  if (!sender?.address || others.length > 0 || !isMailAddress(sender.address)) return null;
  // The parser guesses at malformed text, and a guess is no basis for a setting.
  const written = text.trim();
  if (written !== sender.address && !written.endsWith(`<${sender.address}>`)) return null;
  return { name: sender.name, address: sender.address };
}
