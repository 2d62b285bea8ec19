import type { OutsideChannel } from './outside-channel.js';

/** Each outside channel, and the contact's field that holds its address. */
export const OUTSIDE_CHANNELS = [
  { channel: 'email', addressField: 'email' },
  { channel: 'sms', addressField: 'phone' },
] as const;

/** The channels that the operator has configured. */
export abstract class OutsideChannels {
  abstract readonly email: OutsideChannel | null;
  abstract readonly sms: OutsideChannel | null;
}
