import { present } from '@app/platform';
import type { Message, PrintedFacts, PrintedResource, Wording } from './wording.js';

const standing = ({ balance, owed, pendingCredit, carriedDebt }: PrintedFacts): string =>
  (owed
    ? `Your balance is ${balance}, and the amount due is ${owed}.`
    : `Your balance is ${balance}.`) +
  (carriedDebt ? ` A small unpaid sum of ${carriedDebt} is carried forward.` : '') +
  (pendingCredit
    ? ` A correction of ${pendingCredit} in your favour will be on your next bill, and counts already.`
    : '');

const pay = ({ owed, payBy: deadline }: PrintedFacts): string =>
  `Please pay ${owed ? `at least ${owed}` : 'the amount due'} ${deadline ? `before ${deadline}` : 'as soon as possible'}`;

const MAY_BE_LOST = 'was already being destroyed, and may be lost';

function stepsAhead({ isolateAt, destroyAt, overdue, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (overdue) return `may be ${overdue === 'isolation' ? 'suspended' : 'destroyed'} at any time`;
  const steps = [
    isolateAt && `will be suspended at ${isolateAt}`,
    destroyAt && `will be destroyed at ${destroyAt}`,
  ];
  return steps.filter(Boolean).join(' and ') || 'no deadline is set at present';
}

const resumption = ({ anyStopped }: PrintedFacts): string =>
  anyStopped
    ? 'Paying does not bring back what is suspended by the operator for another reason.'
    : 'Service resumes automatically once the arrears are paid.';

function fateOnceCleared({ resumes, stopped }: PrintedResource): string {
  if (stopped === 'destroying') return MAY_BE_LOST;
  if (stopped) return 'stays out of service';
  return resumes ? 'resumes automatically' : 'stays in service';
}

function billSummary({ account, bill }: PrintedFacts): string {
  if (!bill) return `A bill has been issued for ${account}.`;
  const summary = `The ${bill.period} bill${bill.number ? ` (${bill.number})` : ''} for ${account} comes to ${bill.total}.`;
  return bill.isCredit
    ? `${summary} This is a credit, and has been added to your balance.`
    : summary;
}

function billAction(facts: PrintedFacts): string {
  const terms = facts.bill?.terms;
  const earlier = (terms?.earlier ?? [])
    .map(({ toPay, dueAt }) => `Please pay ${toPay} of an earlier bill before ${dueAt}. `)
    .join('');
  if (facts.owed) {
    const later = terms ? ` This bill comes on top of that, and is due at ${terms.dueAt}.` : '';
    return `Your account is in arrears. ${pay(facts)}.${later}`;
  }
  if (terms?.toPay)
    return `${earlier}Please pay ${terms.toPay} before ${terms.dueAt}, when this bill is due.`;
  if (earlier) return earlier.trim();
  return facts.overdrawn && !terms && !facts.carriedDebt
    ? 'This is within your credit limit. Please top up before the limit is exceeded.'
    : 'No payment is needed now.';
}

const endWarning = (opening: string, { account, firstEndsAt }: PrintedFacts): Message => ({
  subject: `${opening} ${firstEndsAt ? `at ${firstEndsAt}` : 'soon'}`,
  situation: `Resources of the account ${account} are set to be deleted for good, and are then billed no further. This replaces any date that we named for them before.`,
  list: {
    heading: 'The resources concerned:',
    fate: ({ endsAt }) => `set to be deleted ${endsAt ? `at ${endsAt}` : 'soon'}`,
  },
  action: 'To keep them, please contact us before then. A deleted resource cannot be recovered.',
});

export const en: Wording = {
  kinds: {
    port: 'Port',
    dedicated_channel: 'Dedicated channel',
    shared_channel: 'Shared channel',
    gateway: 'Gateway',
    internet_channel: 'Internet channel',
    public_ip: 'Public IP address',
    private_site: 'Private site',
    service: 'Service',
  },
  greeting: (name) => `Dear ${name},`,
  resourceLine: ({ kind, id, name }, fate) => `${kind} ${id}${name ? ` (${name})` : ''}: ${fate}`,
  entryNews: ({ amount, reversed }) =>
    reversed
      ? `${amount} that was credited to your account has been reversed. `
      : `Thank you for your payment of ${amount}. `,
  closeFirst: (closesAt, anyStopped) =>
    ` Another bill falls due first, at ${closesAt}. Paying this amount in time still puts off the deadline, but after that, ending the arrears${anyStopped ? '' : ' and resuming suspended service'} needs that bill to be paid too.`,
  suspended: ' (suspended by the operator, for a reason other than payment)',
  ends: (endsAt) =>
    `, but is set to be deleted at ${endsAt} in any case (later dates apply only if it still exists)`,
  payment: {
    heading: (operator) => `How to pay ${operator}:`,
    ask: 'Please pay as agreed with us, or ask us for our bank details.',
    reference: (reference) => `Please quote your payment reference: ${reference}`,
  },
  link: {
    label: 'See your account and bills',
    labelOfDemand: 'See what is owed, and the ways to pay',
    caution: 'This link signs you in, so please do not forward it.',
  },
  more: (count) => `and ${count} more`,
  timeZoneNote: (timeZone) => `All times are in the ${timeZone} time zone.`,
  footer: (name, id) => `This is an automatic notice about the account ${name} (${id}).`,
  messages: {
    bill_issued: (facts) => ({
      subject: facts.bill
        ? `Your bill for ${facts.bill.period}: ${facts.bill.total}`
        : 'Your bill has been issued',
      situation: `${billSummary(facts)} ${standing(facts)}`,
      action: billAction(facts),
    }),
    payment_reminder: (facts) => ({
      subject: `Reminder: your bill is due ${facts.bill?.terms ? `at ${facts.bill.terms.dueAt}` : 'soon'}`,
      situation: `${billSummary(facts)} It has not been paid in full yet. ${standing(facts)}`,
      action: billAction(facts),
    }),
    credit_note_issued: (facts) => {
      const { number, total, invoice, reason } = present(facts.creditNote, 'a credit note');
      return {
        subject: `Credit note ${number}: ${total}`,
        situation: `We have credited ${total} of the bill ${invoice} to the account ${facts.account} (${reason}). ${standing(facts)}`,
        action: facts.owed
          ? `Your account is still in arrears. ${pay(facts)}.`
          : 'Please keep this credit note with the bill.',
      };
    },
    link_requested: (facts) => ({
      subject: 'The link to your account',
      situation: `Someone asked for a link to the account ${facts.account} to be sent to this address.`,
      action: 'Open the link below. If you did not ask for it, there is nothing you need to do.',
    }),
    low_balance: (facts) => {
      const { period, total, shortfall, closesAt } = present(facts.projection, 'a projection');
      return {
        subject: `Low balance: it will not cover your bill for ${period}`,
        situation: `The ${period} bill for ${facts.account} is expected to come to ${total}, and further usage may add to it. It would put the account into arrears. ${standing(facts)}`,
        action: `Please pay at least ${shortfall} before ${closesAt}, when the bill is debited.`,
      };
    },
    arrears_started: (facts) => ({
      subject: 'Payment needed: your account is in arrears',
      situation: `The account ${facts.account} is in arrears. ${standing(facts)} Until it is paid, you cannot order, activate or enlarge resources.`,
      list: { heading: 'If the arrears remain unpaid:', fate: stepsAhead },
      action:
        facts.payBy && !facts.anyStopped
          ? `${pay(facts)} to keep your service running.`
          : `${pay(facts)}.`,
    }),
    isolation_warning: (facts) => ({
      subject: `Payment needed: service will be suspended ${facts.firstIsolateAt ? `at ${facts.firstIsolateAt}` : 'soon'}`,
      situation: `The account ${facts.account} is still in arrears, and service will soon be suspended. ${standing(facts)}`,
      list: { heading: 'If the arrears remain unpaid:', fate: stepsAhead },
      action: `${pay(facts)} to keep your service running.`,
    }),
    isolated: (facts) => ({
      subject: `Service suspended: pay to ${facts.anyStopped ? 'keep your resources' : 'resume it'}`,
      situation: `Service has been suspended because the account ${facts.account} is in arrears. ${standing(facts)}`,
      list: {
        heading:
          'These resources are suspended. They are kept for now, but if the arrears remain unpaid:',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `${pay(facts)}. ${resumption(facts)} A destroyed resource cannot be recovered.`,
    }),
    destruction_warning: (facts) => ({
      subject: `Urgent: resources will be destroyed ${facts.firstDestroyAt ? `at ${facts.firstDestroyAt}` : 'soon'}`,
      situation: `The account ${facts.account} is still in arrears, and its suspended resources will soon be destroyed. This cannot be undone. ${standing(facts)}`,
      list: {
        heading: 'If the arrears remain unpaid:',
        fate: (resource) => stepsAhead({ ...resource, isolateAt: null }),
      },
      action: `${pay(facts)} to keep your resources. ${resumption(facts)}`,
    }),
    destroyed: (facts) => ({
      subject: 'Resources have been destroyed',
      situation: `Resources of the account ${facts.account} have been destroyed because its arrears were not paid in time. This is final: a payment will not bring them back. ${standing(facts)}`,
      list: { heading: 'The resources concerned:', fate: () => 'destroyed' },
      action: facts.owed
        ? `The debt remains. ${pay(facts)}. You can then order new resources.`
        : 'Your account is no longer in arrears. If you still need the service, please order new resources.',
    }),
    deadline_changed: (facts) => ({
      subject: 'Your deadlines have changed',
      situation: `We have changed the deadlines of the account ${facts.account}, which is still in arrears. The ones below replace those in earlier notices, and any other resource keeps its own. ${standing(facts)}`,
      list: { heading: 'If the arrears remain unpaid:', fate: stepsAhead },
      action: `${pay(facts)}.`,
    }),
    port_interrupted: (facts) => ({
      subject: 'Service interrupted: a partner’s port is out of service',
      situation: `Channels of the account ${facts.account} run on a partner’s port that is out of service. You are not billed for the whole days that they are interrupted.`,
      list: { heading: 'The channels concerned:', fate: () => 'interrupted' },
      action: 'Please contact us or your partner to restore or move them.',
    }),
    port_restored: (facts) => ({
      subject: 'Service restored: a partner’s port is back in service',
      situation: `The partner’s port that carries channels of the account ${facts.account} is back in service.`,
      list: { heading: 'The channels concerned:', fate: () => 'works again' },
      action: 'There is nothing you need to do.',
    }),
    end_scheduled: (facts) => endWarning('Service is set to be deleted', facts),
    end_reminder: (facts) => endWarning('Reminder: service is set to be deleted', facts),
    end_cancelled: (facts) => ({
      subject: 'Your service is no longer set to be deleted',
      situation: `The deletion that was set for resources of the account ${facts.account} has been taken back. They are billed as usual.`,
      list: { heading: 'The resources concerned:', fate: () => 'no deletion is set' },
      action: facts.owed
        ? 'The account is still in arrears, and the deadlines for that stand.'
        : 'If you did want them deleted, please contact us.',
    }),
    payment_short: (facts) => ({
      subject: `Payment needed: ${facts.owed ?? 'a sum'} is still missing`,
      situation: `The account ${facts.account} is still in arrears, and its deadlines stand. ${standing(facts)}`,
      list: { heading: 'If the arrears remain unpaid:', fate: stepsAhead },
      action: `${pay(facts)}.`,
    }),
    arrears_cleared: (facts) => ({
      subject: `Arrears cleared${facts.anyStopped ? ', but some service stays stopped' : facts.anyResumes ? ': service is resuming' : ': your account is in good standing'}`,
      situation: `Thank you. The account ${facts.account} is no longer in arrears. ${standing(facts)}`,
      list: {
        heading: facts.anyStopped
          ? 'This is where your resources stand:'
          : 'These resources are no longer due to be suspended or destroyed:',
        fate: fateOnceCleared,
      },
      action: facts.anyStopped
        ? 'Please contact us about the resources that stay stopped.'
        : facts.owesLater
          ? 'Please pay the remaining bills by their due dates.'
          : 'There is nothing more you need to do.',
    }),
  },
};
