import { Text } from '@mantine/core';
import { useSetup } from '../../api/queries';
import { useMay } from '../../session/session';
import { Loaded } from '../../shared/loaded';
import { PageHeading } from '../../shared/page-heading';
import { ZoneNote } from '../../shared/time';
import { CustomerStep, OperatorStep, PaymentStep, PricesStep } from './business-steps';
import { EnforcementStep, MailStep, SmsStep } from './driver-steps';
import { useGoingLiveWords } from './going-live.words';
import type { Steps } from './step';

function Checklist({ steps }: { steps: Steps }) {
  const words = useGoingLiveWords();
  const isAdmin = useMay('administer');
  const left = Object.values(steps).filter(({ status }) => ['to_do', 'failed'].includes(status));
  return (
    <>
      <Text>
        {left.length > 0 ? words.left(left.length) : words.noneLeft} {!isAdmin && words.forAdmins}
      </Text>
      <OperatorStep {...steps.operator} />
      <PricesStep {...steps.prices} />
      <MailStep {...steps.mail} />
      <SmsStep {...steps.sms} />
      <EnforcementStep {...steps.enforcement} />
      <PaymentStep {...steps.payment} />
      <CustomerStep {...steps.customer} />
    </>
  );
}

export default function GoingLivePage() {
  const words = useGoingLiveWords();
  return (
    <>
      <PageHeading title={words.title} note={<ZoneNote />} />
      <Loaded query={useSetup()}>{({ steps }) => <Checklist steps={steps} />}</Loaded>
    </>
  );
}
