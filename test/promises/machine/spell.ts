import { Calendar } from '../../../libs/lifecycle/src/calendar/calendar.js';
import { BLANK_MEMORY, nextDueAt } from '../../../libs/lifecycle/src/machine/standing.js';
import { step } from '../../../libs/lifecycle/src/machine/step.js';
import { warningGap } from '../../../libs/lifecycle/src/machine/warning-gap.js';
import { judgeCalendar, judgeDeadlines } from './calendar-witness.js';
import { Breach, Witness } from './witness.js';

export const POLICY = { protectionHours: 96, isolationHours: 96, billWhileIsolated: false };

// Times are hours from the first charge, which is on a Thursday at 09:00 in Tokyo.
export const dateOf = (hours) => (hours === null ? null : new Date(hours * 3_600_000));
export const hoursOf = (date) => (date ? date.getTime() / 3_600_000 : null);

/** By the closed weekdays, as in `monday friday`. */
export const CALENDARS = new Map();

function calendarOf(closed) {
  if (!CALENDARS.has(closed)) {
    const calendar = new Calendar({ closedDates: [], closedWeekdays: closed.split(' ') });
    CALENDARS.set(closed, calendar.in('Asia/Tokyo'));
  }
  return CALENDARS.get(closed);
}

/** One resource, with as little world around its machine as the promises need. */
export class Spell {
  now = 0;
  resource = { state: 'active', ...BLANK_MEMORY };
  /** When each charge was made. All are of one size, and the first `paid` are settled. */
  debts = [];
  paid = 0;
  lastPayment = null;
  exemptionEnded = null;
  warnings = [];
  address = 0;
  mailWorks = true;
  networkWorks = true;
  braked = false;
  receiptWaits = false;
  closed = '';
  witness = new Witness(POLICY);

  /** Fields are replaced and never changed in place, so a shallow copy will do. */
  copy() {
    return Object.assign(new Spell(), this, { witness: this.witness.copy() });
  }

  get owingSince() {
    return this.debts[this.paid] ?? null;
  }

  get arrears() {
    const since = dateOf(this.owingSince);
    return since && { since, owingSince: since, policy: POLICY };
  }

  /** The resource's deadlines, or those that an exemption keeps. */
  get deadlines() {
    const { isolateAt, destroyAt, servedUntil, safeUntil } = this.resource;
    return { isolateAt: isolateAt ?? servedUntil, destroyAt: destroyAt ?? safeUntil };
  }

  /** False if the event does not fit. */
  send(happening) {
    const before = this.resource;
    const nextOpen = this.closed ? calendarOf(this.closed) : undefined;
    const result = step(before, { ...happening, now: dateOf(this.now), nextOpen });
    if (!result) return false;
    this.resource = result.next;
    if (before.exemptSince && !result.next.exemptSince) this.exemptionEnded = this.now;
    this.witness.seeStep(this, before, happening.type);
    if (this.closed) judgeCalendar(this, before, happening.type, result.effects);
    for (const { params } of result.effects) if (params?.notice) this.notify(params.notice);
    this.confirm();
    return true;
  }

  notify(type) {
    this.witness.seeNotice(this, type);
    if (type !== 'destruction_warning') return;
    const { now: at, address } = this;
    const destroyAt = hoursOf(this.resource.destroyAt);
    this.warnings = [...this.warnings, { at, destroyAt, address, acceptedAt: null }];
    this.deliver();
  }

  /** Only the last warning is still being tried: it overtook the others. */
  deliver() {
    const last = this.warnings.at(-1);
    if (!this.mailWorks || last?.acceptedAt !== null) return;
    this.warnings = this.warnings.with(-1, {
      ...last,
      address: this.address,
      acceptedAt: this.now,
    });
  }

  confirm() {
    const { state, suspensionConfirmed } = this.resource;
    if (this.networkWorks && state === 'isolated' && !suspensionConfirmed)
      this.send({ type: 'suspension_confirmed' });
  }

  sweep() {
    const warnings = this.warnings.map(({ at, destroyAt, address, acceptedAt }) => ({
      at: dateOf(at),
      destroyAt: dateOf(destroyAt),
      acceptedAt: address === this.address ? dateOf(acceptedAt) : null,
      sentToAll: address === this.address,
    }));
    const { resource, arrears, braked } = this;
    const gap =
      resource.state === 'isolated' ? warningGap(resource, warnings, dateOf(this.now)) : null;
    const circumstances = { inArrears: arrears !== null, arrears, braked, warningGap: gap };
    const moneyInFlight = this.receiptWaits ? 'unmatched_receipt' : null;
    return this.send({
      type: 'due',
      circumstances: { ...circumstances, carriesLiveChannels: false, moneyInFlight },
    });
  }

  /** Takes each step at its time, or in an outage only at the end. */
  runTo(end, outage = false) {
    for (let due; (due = hoursOf(nextDueAt(this.resource))) !== null && due <= end;) {
      this.now = outage ? end : Math.max(due, this.now);
      if (!this.sweep()) throw new Breach('0: a step is due for ever, and never taken');
    }
    this.now = end;
    if (this.resource.blockedBy) this.sweep();
  }

  /** With `reviewed` false, the sweeper has yet to come to this account. */
  close(weekdays, reviewed = true) {
    if (weekdays === this.closed) return false;
    this.closed = weekdays;
    if (!reviewed) return;
    this.send({ type: 'calendar_changed' });
    judgeDeadlines(this);
  }

  charge() {
    const began = this.owingSince === null;
    this.debts = [...this.debts, this.now];
    if (!began) return;
    this.send({ type: 'arrears', policy: POLICY });
    this.notify('arrears_started');
  }

  pay(count) {
    this.lastPayment = { count, shown: this.deadlines, witnessed: this.witness.shown };
    this.paid += count;
    const paidFor = this.witness.seePayment(this);
    if (!this.arrears) return void this.send({ type: 'arrears_cleared' });
    const [isolateAt, destroyAt] = [paidFor.isolateAt, paidFor.destroyAt].map(dateOf);
    this.send({ type: 'debt_settled', arrears: this.arrears, paidFor: { isolateAt, destroyAt } });
    this.notify('payment_short');
  }

  reverse() {
    const { count, shown, witnessed } = this.lastPayment;
    this.lastPayment = null;
    this.paid -= count;
    this.witness.seeReversal(this, witnessed);
    const countsFrom = dateOf(Math.max(this.owingSince, this.exemptionEnded ?? 0));
    this.send({ type: 'credit_reversed', policy: POLICY, countsFrom, shown: [shown] });
    this.notify('payment_short');
  }
}
