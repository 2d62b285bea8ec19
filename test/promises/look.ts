import { fen, ms } from './units.js';

const accountOf = (view) => ({
  balance: fen(view.balance),
  creditLimit: fen(view.creditLimit),
  pendingCredit: fen(view.pendingCredit),
  amountToClear: fen(view.amountToClear),
  carriedDebt: fen(view.carriedDebt),
  arrearsSince: ms(view.arrearsSince),
  owingSince: ms(view.owingSince),
});

const resourceOf = ({ id, kind, state, blockedBy, suspension, isolateAt, destroyAt, endsAt }) => ({
  id,
  kind,
  state,
  blockedBy,
  suspension,
  isolateAt: ms(isolateAt),
  destroyAt: ms(destroyAt),
  endsAt: ms(endsAt),
});

/**
 * Adds a moment to each customer: what the API shows now, and the commands and mails that came
 * since the last one. Three lists serve all the stories, which is what makes them cheap.
 */
export async function look(world, customers, circumstances) {
  const [accounts, resources, attention] = await Promise.all(
    ['/accounts', '/resources', '/attention'].map((path) => world.list(path)),
  );
  const moments = new Map();
  for (const { id, contacts, faults, moments: earlier } of customers) {
    const moment = {
      ...circumstances,
      index: earlier.length,
      addresses: contacts.flatMap(({ email }) => email?.toLowerCase() ?? []),
      failing: faults.flatMap(({ resourceId }) => resourceId ?? []),
      resources: {},
      attention: [],
      commands: [],
      mails: [],
    };
    earlier.push(moment);
    moments.set(id, moment);
  }
  for (const view of accounts) moments.get(view.id).account = accountOf(view);
  for (const view of resources) moments.get(view.accountId).resources[view.id] = resourceOf(view);
  for (const item of attention) moments.get(item.accountId).attention.push(item);
  for (const { type, data, confirmed } of world.provisioner.requests.splice(0)) {
    const { accountId, resourceId, cause } = data;
    const command = { type: type.replace('resource.', ''), resourceId, cause, confirmed };
    moments.get(accountId).commands.push(command);
  }
  for (const { to, messageId, text } of world.mailbox.mails.splice(0)) {
    const address = to[0].toLowerCase();
    const noticeId = messageId.slice(1).split('.')[0];
    moments.get(address.split(/[.@]/)[0]).mails.push({ address, noticeId, text });
  }
}

/** What is never rewritten can wait until the story is over. */
export async function readArchive(world, { id }) {
  const [entries, bills, notices] = await Promise.all(
    ['entries', 'bills', 'notices'].map((list) => world.list(`/accounts/${id}/${list}`)),
  );
  return {
    entries: entries.map((entry) => ({ ...entry, at: ms(entry.at), amount: fen(entry.amount) })),
    bills: bills.map((bill) => ({ ...bill, at: ms(bill.issuedAt), total: fen(bill.total) })),
    notices: notices.map(({ id, type, at, resourceIds, ask }) => ({
      id,
      type,
      at: ms(at),
      resourceIds,
      ask: ask && { amount: fen(ask.amount), payBy: ms(ask.payBy) },
    })),
  };
}
