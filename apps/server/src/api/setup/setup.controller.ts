import { contactDraftSchema, LOCALES } from '@app/accounts';
import { DriverTests, Setup } from '@app/operations';
import { Controller, Get, Post } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint, JsonBody } from '../../http/endpoint.js';
import { driverTestView, setupView, viewSetup, viewTest } from './setup.views.js';

const { email, phone } = contactDraftSchema.shape;
const locale = z.enum(LOCALES).default('en');
const testMailSchema = z.strictObject({ to: email.unwrap().unwrap(), locale });
const testSmsSchema = z.strictObject({ to: phone.unwrap().unwrap(), locale });

const A_TEST = { needs: 'administer', reply: driverTestView, ownTransactions: true } as const;

@Controller('v1/setup')
export class SetupController {
  constructor(
    private readonly setup: Setup,
    private readonly tests: DriverTests,
  ) {}

  @Get()
  @Endpoint('Read what is set up, and what is left to do', { needs: 'read', reply: setupView })
  async read() {
    return viewSetup(await this.setup.read());
  }

  @Post('mail/test')
  @Endpoint('Send a test mail', A_TEST)
  async testMail(@JsonBody(testMailSchema) body: z.infer<typeof testMailSchema>) {
    return viewTest(await this.tests.email(body.to, body.locale));
  }

  @Post('sms/test')
  @Endpoint('Send a test SMS, unless the gateway takes only templates', A_TEST)
  async testSms(@JsonBody(testSmsSchema) body: z.infer<typeof testSmsSchema>) {
    return viewTest(await this.tests.sms(body.to, body.locale));
  }

  @Post('provisioner/test')
  @Endpoint('Send the provisioner a resume for a resource that cannot exist', A_TEST)
  async testProvisioner() {
    return viewTest(await this.tests.provisioner());
  }
}
