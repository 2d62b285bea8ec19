// The arrears rules, written again from the specification in the plainest way. It must import
// nothing from the source. Times are milliseconds since 1970, and money is in fen.

export const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const SHANGHAI = 8 * HOUR;

/** For the one specification of each kind that the tests order. */
export const TERMS = {
  port: { protection: 360 * HOUR, isolation: 360 * HOUR, monthly: 5000_00 },
  dedicated_channel: { protection: 360 * HOUR, isolation: 360 * HOUR, monthly: 0 },
  shared_channel: { protection: 168 * HOUR, isolation: 168 * HOUR, monthly: 200_00 },
};

export const SIGNS = { payment: 1, credit: 1, charge: -1, refund: -1 };

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Midnight in Shanghai on the 1st, `months` after the month of `time`. */
function monthStart(time, months = 0) {
  const local = new Date(time + SHANGHAI);
  return Date.UTC(local.getUTCFullYear(), local.getUTCMonth() + months) - SHANGHAI;
}

class ModelResource {
  state = 'active';
  isolateAt = null;
  destroyAt = null;
  /** The spans of time for which it is billed. */
  billed = [];
  /** When the clock was stopped, or last accounted for. */
  heldSince = null;
  safeUntil = 0;

  constructor(id, kind, parent, now) {
    Object.assign(this, { id, kind, parent, terms: TERMS[kind] });
    this.become('active', now);
  }

  get isLive() {
    return this.state !== 'destroyed' && this.state !== 'deleted';
  }

  /** What the network should be doing with it. */
  get condition() {
    if (!this.isLive) return 'destroyed';
    return this.state === 'isolated' ? 'suspended' : 'running';
  }

  get nextDeadline() {
    if (this.heldSince !== null) return Infinity;
    return { protection: this.isolateAt, isolated: this.destroyAt }[this.state] ?? Infinity;
  }

  become(state, now) {
    this.state = state;
    if (state !== 'protection' && state !== 'isolated') this.isolateAt = this.destroyAt = null;
    const open = this.billed.find(({ to }) => to === Infinity);
    if (this.condition === 'running' && !open) this.billed.push({ from: now, to: Infinity });
    if (this.condition !== 'running' && open) open.to = now;
  }

  /** Any state of the account is a legal input: `held` and `exempt` say what covers it now. */
  follow({ inArrears, held, exempt }, now) {
    if (!this.isLive) return;
    if (this.heldSince !== null && !held) {
      this.countTimeHeld(now);
      this.leaveADay(now);
    }
    this.heldSince = held ? (this.heldSince ?? now) : null;
    if (exempt && this.state !== 'active') {
      this.countTimeHeld(now);
      this.safeUntil = this.destroyAt;
    }
    if (!inArrears) this.safeUntil = 0;
    if (!inArrears || exempt) this.become('active', now);
    else if (this.state === 'active') {
      this.become('protection', now);
      this.isolateAt = now + this.terms.protection;
      this.destroyAt = Math.max(this.safeUntil, this.isolateAt + this.terms.isolation);
      if (held) this.heldSince = now;
    }
  }

  postpone(time) {
    if (this.state === 'protection') this.isolateAt += time;
    if (this.state !== 'active') this.destroyAt += time;
  }

  leaveADay(now) {
    if (this.state === 'isolated') this.destroyAt = Math.max(this.destroyAt, now + DAY);
  }

  countTimeHeld(now) {
    if (this.heldSince === null) return;
    this.postpone(now - this.heldSince);
    this.heldSince = now;
  }

  /** False if it does not fit the state. */
  override(type, hours, now) {
    const fits = {
      extend: ['protection', 'isolated'],
      restore: ['isolated'],
      isolate: ['protection'],
      destroy: ['isolated'],
    };
    if (!(fits[type]?.includes(this.state) ?? this.isLive)) return false;
    if (type !== 'exempt') this.countTimeHeld(now);
    if (type === 'extend') {
      const overdue = now - (this.state === 'isolated' ? this.destroyAt : this.isolateAt);
      this.postpone(Math.max(0, overdue) + hours * HOUR);
      if (overdue >= 0) this.leaveADay(now);
    }
    if (type === 'destroy') this.become('destroyed', now);
    if (type === 'isolate') {
      this.become('isolated', now);
      this.isolateAt = now;
    }
    if (type === 'restore') {
      this.become('protection', now);
      this.isolateAt = now + hours * HOUR;
      this.destroyAt = Math.max(this.destroyAt, this.isolateAt + this.terms.isolation);
    }
    return true;
  }

  takeDueStep(now, isBlocked) {
    if (now < this.nextDeadline) return;
    const isLate = now - this.nextDeadline > HOUR;
    if (this.state === 'protection') {
      this.become('isolated', now);
      if (isLate) this.destroyAt = Math.max(this.destroyAt, now + this.terms.isolation);
    } else if (!isBlocked) {
      if (isLate) this.destroyAt = now + DAY;
      else this.become('destroyed', now);
    }
  }

  fee(start, end) {
    const days = Array.from({ length: (end - start) / DAY }, (_, index) => start + index * DAY);
    // Only channels that cost nothing are put on ports here, so a cut port changes no fee.
    const billable = days.filter((day) =>
      this.billed.some(({ from, to }) => from < day + DAY && (to > day || from >= day)),
    );
    return Math.round((billable.length * this.terms.monthly) / days.length);
  }
}

class ModelAccount {
  balance = 0;
  creditLimit = 0;
  arrearsSince = null;
  resources = [];
  /** The holds and exemptions that last. One with no resource covers the account. */
  covers = [];

  constructor(readonly id) {}

  get amountToClear() {
    return Math.max(0, -(this.balance + this.creditLimit));
  }

  carriesLiveChannels(port) {
    return this.resources.some((resource) => resource.parent === port && resource.isLive);
  }
}

export class Model {
  constructor(now, accountIds) {
    this.now = now;
    this.openMonth = monthStart(now);
    this.accounts = accountIds.map((id) => new ModelAccount(id));
  }

  get resources() {
    return this.accounts.flatMap(({ resources }) => resources);
  }

  get nextClose() {
    return monthStart(this.openMonth, 1) + 8 * HOUR;
  }

  /** The instants ahead at which something is due, soonest first. There is always a month close. */
  get deadlines() {
    const all = this.resources.flatMap(({ isolateAt, destroyAt }) => [isolateAt, destroyAt]);
    const ahead = [...all, this.nextClose].filter((time) => time > this.now);
    return [...new Set(ahead)].sort((a, b) => a - b);
  }

  enter(account, type, amount) {
    account.balance += SIGNS[type] * amount;
    this.react(account);
  }

  setCreditLimit(account, limit) {
    account.creditLimit = limit;
    this.react(account);
  }

  register(account, id, kind, parent) {
    account.resources.push(new ModelResource(id, kind, parent, this.now));
    this.react(account);
  }

  /** False if it has to be refused. */
  delete(account, resource) {
    if (!resource.isLive || account.carriesLiveChannels(resource)) return false;
    resource.become('deleted', this.now);
    this.react(account);
    return true;
  }

  /** False if it has to be refused. A hold or an exemption lasts until `end`. */
  override(account, resource, type, hours, id) {
    const fitting = (resource ? [resource] : account.resources).filter((each) =>
      each.override(type, hours, this.now),
    );
    const lasts = type === 'hold' || type === 'exempt';
    if (fitting.length === 0 && (resource || !lasts)) return false;
    if (lasts) account.covers.push({ id, type, resource });
    this.react(account);
    return true;
  }

  end(account, cover) {
    account.covers = account.covers.filter((each) => each !== cover);
    for (const resource of cover.resource ? [cover.resource] : account.resources) {
      if (cover.type === 'hold' && resource.isLive) resource.countTimeHeld(this.now);
    }
    this.react(account);
  }

  advance(to, outage) {
    while (this.now < to) {
      this.now = outage ? to : Math.min(to, this.deadlines[0]);
      while (this.nextClose <= this.now) this.closeMonth();
      for (const account of this.accounts) this.react(account);
    }
  }

  private closeMonth() {
    const [start, end] = [this.openMonth, monthStart(this.openMonth, 1)];
    for (const account of this.accounts) {
      account.balance -= sum(account.resources.map((resource) => resource.fee(start, end)));
    }
    this.openMonth = end;
  }

  private react(account) {
    const inArrears = account.amountToClear > 0;
    account.arrearsSince = inArrears ? (account.arrearsSince ?? this.now) : null;
    // Newest first, which puts each channel before its port.
    for (const resource of account.resources.toReversed()) {
      const covered = (type) =>
        account.covers.some(
          (cover) => cover.type === type && (cover.resource ?? resource) === resource,
        );
      resource.follow({ inArrears, held: covered('hold'), exempt: covered('exempt') }, this.now);
      resource.takeDueStep(this.now, account.carriesLiveChannels(resource));
    }
  }
}
