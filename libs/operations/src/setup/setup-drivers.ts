import type { OutsideChannels } from '@app/notifications';
import type { PaymentSettings } from '@app/payments';
import type { Provisioner } from '@app/provisioning';

export type TestedDriver = 'email' | 'sms' | 'provisioner';

/** What this replica was started with. */
export abstract class SetupDrivers {
  abstract readonly provisioner: Provisioner | null;
  abstract readonly channels: OutsideChannels;
  abstract readonly payments: PaymentSettings;
  /** Secrets and all. They are only compared, to tell whether a test was of these. */
  abstract readonly settings: Record<TestedDriver, object | null>;
}
