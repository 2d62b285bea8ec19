const NONE = { isolateAt: null, destroyAt: null };
export const hoursOf = (date) => (date ? date.getTime() / 3_600_000 : null);
const most = (a, b) => (a === null || b === null ? (a ?? b) : Math.max(a, b));
const mostOf = (a, b) => ({
  isolateAt: most(a.isolateAt, b.isolateAt),
  destroyAt: most(a.destroyAt, b.destroyAt),
});

export class Breach extends Error {}

export function demand(kept, promise) {
  if (!kept) throw new Breach(promise);
}

/** Remembers what a customer was shown and asked, and holds promises 1 to 3 and 7 against each step. */
export class Witness {
  shown = NONE;
  asks = [];
  /** The dates of the asks that were paid in time. */
  paidFor = NONE;
  /** When a hold, an exemption or a long wait under the brake last ended, or a reversal came. */
  sparedAt = -Infinity;
  warnedOfIsolationAt = -Infinity;
  warningsCountFrom = -Infinity;
  isolatedAt = null;

  constructor(readonly policy) {}

  copy() {
    return Object.assign(new Witness(this.policy), this);
  }

  seeStep(spell, before, event) {
    const { now, resource: after } = spell;
    const entered = (state) => after.state === state && before.state !== state;
    if ((before.heldSince && !after.heldSince) || (before.exemptSince && !after.exemptSince)) {
      if (!entered('destroying')) this.sparedAt = this.warningsCountFrom = now;
    }
    if (entered('isolated')) {
      if (event === 'due') this.judgeIsolation(spell, before);
      this.isolatedAt = now;
    }
    if (entered('destroying')) this.judgeDestruction(spell);
    if (event === 'arrears_cleared') return void (this.shown = NONE);
    const ahead = {
      isolateAt: after.state === 'protection' ? hoursOf(after.isolateAt) : null,
      destroyAt: hoursOf(after.destroyAt),
    };
    for (const deadline of ['isolateAt', 'destroyAt']) {
      const earlier = ahead[deadline] !== null && ahead[deadline] < (this.shown[deadline] ?? 0);
      demand(!earlier, '2: no deadline comes earlier than one that was shown');
    }
    this.shown = mostOf(this.shown, ahead);
    if (event === 'isolate') this.forgetIsolation();
  }

  /** An operator took the step, so what was said of it binds only the destruction. */
  forgetIsolation() {
    const { isolateAt, destroyAt } = this.paidFor;
    this.shown = { ...this.shown, isolateAt: null };
    this.paidFor = { isolateAt: null, destroyAt: most(isolateAt, destroyAt) };
    this.asks = this.asks.map((ask) => ({ ...ask, step: 'destroyAt' }));
  }

  judgeIsolation({ now, owingSince }, before) {
    demand(now >= owingSince + this.policy.protectionHours, '1: isolation for a young debt');
    demand(!before.heldSince && now >= this.sparedAt + 24, '2: isolation with under a day to pay');
    const { isolateAt } = this.paidFor;
    demand(isolateAt === null || now >= isolateAt + 72, '2: isolation though the ask was paid');
    const stale = before.blockedBy === 'brake' && now > hoursOf(before.isolateAt) + 72;
    demand(!stale, '2: isolation without a warning after a long wait');
  }

  judgeDestruction({ now, owingSince, warnings, address, receiptWaits }) {
    demand(!receiptWaits, '7: destruction while a receipt may be the owner’s');
    const { protectionHours, isolationHours } = this.policy;
    demand(owingSince !== null, '1: destruction out of arrears');
    demand(now >= owingSince + protectionHours + isolationHours, '1: destruction for a young debt');
    demand(now >= this.isolatedAt + isolationHours - 1, '1: destruction without a whole isolation');
    const asked = most(this.paidFor.isolateAt, this.paidFor.destroyAt);
    demand(asked === null || now >= asked + 72, '2: destruction though the ask was paid');
    const counts = (warning) =>
      warning.address === address &&
      warning.at >= Math.max(now - 168, this.warningsCountFrom) &&
      warning.acceptedAt !== null &&
      // The last warning has an hour to get there.
      now - warning.acceptedAt >= (now >= warning.destroyAt ? 23 : 24);
    demand(warnings.some(counts), '3: destruction without a current warning');
  }

  seeNotice({ now, resource, debts }, type) {
    const step = { protection: 'isolateAt', isolated: 'destroyAt' }[resource.state];
    const payBy = step && !resource.heldSince ? hoursOf(resource[step]) : null;
    if (type.endsWith('_warning')) demand(payBy > now, '2: a warning of a time that has passed');
    if (payBy === null || payBy <= now) return;
    const ask = { through: debts.length, payBy, step };
    const known = this.asks.some((each) => JSON.stringify(each) === JSON.stringify(ask));
    if (!known) this.asks = [...this.asks, ask];
  }

  /** Returns the dates of the asks that have been paid. */
  seePayment({ now, paid, owingSince }) {
    const open = this.asks.filter(({ payBy }) => payBy > now);
    for (const { through, payBy, step } of open) {
      if (through <= paid) this.paidFor = mostOf(this.paidFor, { ...NONE, [step]: payBy });
    }
    this.asks = open.filter(({ through }) => through > paid);
    if (owingSince === null) this.paidFor = NONE;
    return this.paidFor;
  }

  seeReversal({ now }, shownBefore) {
    Object.assign(this, { asks: [], paidFor: NONE, sparedAt: now });
    this.shown = mostOf(shownBefore, { isolateAt: now + 24, destroyAt: now + 24 });
  }
}
