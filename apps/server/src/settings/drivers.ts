import { join } from 'node:path';
import { PhoneNumbers } from '@app/accounts';
import {
  EmailChannel,
  type OutsideChannels,
  SmsChannel,
  templateGaps,
  TencentSms,
  type TencentTemplates,
  tencentTemplatesSchema,
  WebhookSms,
} from '@app/notifications';
import type { SetupDrivers } from '@app/operations';
import { describeError, parseInput, readJsonFile, StartupError } from '@app/platform';
import {
  DeviceKey,
  ProgramProvisioner,
  type Provisioner,
  WebhookProvisioner,
} from '@app/provisioning';
import { credentialsInClear } from './credentials-in-clear.js';
import { openPayments, paymentWarnings } from './payment.settings.js';
import type { Settings } from './settings.js';

/** How the service reaches the network and the customers. */
export interface Drivers extends SetupDrivers {
  deviceKey: DeviceKey;
  /** What the settings leave undone. */
  warnings: string[];
}

const TEMPLATES = 'GRACELINE_TENCENT_SMS_TEMPLATES';

export async function openDrivers(settings: Settings): Promise<Drivers> {
  const { email, smsWebhook, tencentSms, phoneRegion } = settings;
  const warnings = [...credentialsInClear(settings)];
  const provisioner = provisionerOf(settings);
  if (!provisioner) {
    warnings.push(
      'no provisioner is configured, so nothing is enforced on the network but through devices.',
    );
  }
  if (!email) warnings.push('GRACELINE_SMTP_URL is not set, so no notice goes out by email.');

  let gateway: OutsideChannels['sms'] = smsWebhook && new WebhookSms(smsWebhook);
  if (tencentSms) {
    const templates = await readTemplates(tencentSms.templatesPath);
    for (const gap of templateGaps(templates)) warnings.push(`${TEMPLATES}: ${gap}`);
    gateway = await TencentSms.open({ ...tencentSms, templates });
  }
  const channels = {
    email: email && new EmailChannel(email),
    sms: gateway && new SmsChannel(gateway, new PhoneNumbers(phoneRegion)),
  };
  warnings.push(...paymentWarnings(settings.payments, settings.sandboxStart !== null));
  const deviceKey = new DeviceKey(settings.deviceKey, join(settings.dataDir, 'device.key'));
  const payments = await openPayments(settings.payments);
  const tested = {
    email,
    sms: smsWebhook,
    provisioner: settings.provisionerWebhook ?? settings.provisionerProgram,
  };
  return { provisioner, deviceKey, channels, payments, settings: tested, warnings };
}

function provisionerOf({ provisionerWebhook, provisionerProgram }: Settings): Provisioner | null {
  if (provisionerWebhook) return new WebhookProvisioner(provisionerWebhook);
  return provisionerProgram && new ProgramProvisioner(provisionerProgram, process.env);
}

async function readTemplates(path: string): Promise<TencentTemplates> {
  try {
    return parseInput(tencentTemplatesSchema, await readJsonFile(path));
  } catch (error) {
    throw new StartupError(`${TEMPLATES}: ${path}: ${describeError(error)}`);
  }
}
