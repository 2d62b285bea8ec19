import { Group } from '@mantine/core';
import { useMay } from '../../session/session';
import { ResourceLink, TextLink } from '../../shared/links';
import { LastTest, MessageTestForm, ProvisionerTestButton } from './driver-test';
import { useGoingLiveWords } from './going-live.words';
import { Advice, Step, type Steps } from './step';

export function MailStep({ status, configured, lastTest, linksToPage }: Steps['mail']) {
  const { mail: words, test } = useGoingLiveWords();
  const mayTest = useMay('administer');
  return (
    <Step title={words.title} status={status}>
      {configured ? (
        <LastTest test={lastTest} ifPassed={test.check} ifFailed={words.mend} />
      ) : (
        <Advice>{words.toDo}</Advice>
      )}
      {configured && mayTest && <MessageTestForm channel="mail" />}
      {!linksToPage && <Advice>{words.noLinks}</Advice>}
    </Step>
  );
}

export function SmsStep({ status, configured, testable, lastTest }: Steps['sms']) {
  const { sms: words, test } = useGoingLiveWords();
  const mayTest = useMay('administer');
  return (
    <Step title={words.title} status={status}>
      {testable ? (
        <LastTest test={lastTest} ifPassed={test.check} ifFailed={words.mend} />
      ) : (
        <Advice>{configured ? words.untestable : words.toDo}</Advice>
      )}
      {testable && mayTest && <MessageTestForm channel="sms" />}
    </Step>
  );
}

export function EnforcementStep({
  status,
  provisioner,
  devices,
  unattached,
}: Steps['enforcement']) {
  const words = useGoingLiveWords().enforcement;
  const mayTest = useMay('administer');
  const { total, answering, failing } = devices;
  return (
    <Step title={words.title} status={status}>
      {provisioner.configured ? (
        <>
          <Advice>{words.harmless}</Advice>
          <LastTest test={provisioner.lastTest} ifFailed={words.mend} />
          {mayTest && <ProvisionerTestButton />}
        </>
      ) : (
        <Advice>{total > 0 ? words.onlyAttached : words.toDo}</Advice>
      )}
      {unattached.length > 0 && (
        <Group gap="xs">
          {words.unattached}
          {unattached.map((id) => (
            <ResourceLink key={id} id={id} />
          ))}
        </Group>
      )}
      {total > 0 && <Advice>{words.devices(total, answering, failing)}</Advice>}
      {mayTest && (
        <Group>
          <TextLink to="/settings/devices">{words.link}</TextLink>
        </Group>
      )}
    </Step>
  );
}
