import { demand, hoursOf } from './witness.js';

// Hour 0 is 09:00 on a Thursday, and Tokyo's clocks do not change.
const WEEK = ['thursday', 'friday', 'saturday', 'sunday', 'monday', 'tuesday', 'wednesday'];
const isClosed = ({ closed }, hour) => closed.includes(WEEK[Math.floor((hour + 9) / 24) % 7]);
const firstOpen = (spell, hour) => (isClosed(spell, hour) ? firstOpen(spell, hour + 24) : hour);

const stepsAhead = ({ state, isolateAt, destroyAt }) =>
  ({ protection: [isolateAt, destroyAt], isolated: [destroyAt] })[state]?.map(hoursOf) ?? [];

/** A held resource is told no dates. */
export function judgeDeadlines(spell) {
  if (spell.resource.heldSince) return;
  for (const hour of stepsAhead(spell.resource))
    demand(hour <= spell.now || !isClosed(spell, hour), 'calendar: a deadline on a closed day');
}

/** Holds the calendar's rules against one step of the machine. */
export function judgeCalendar(spell, before, event, effects) {
  const { now, resource: after, witness } = spell;
  const { protectionHours, isolationHours } = witness.policy;
  if (event === 'due' && after.state !== before.state && before.state !== 'active')
    demand(!isClosed(spell, now), `calendar: ${after.state} on a closed day`);
  judgeDeadlines(spell);

  const [was, is] = [before, after].map(stepsAhead);
  if (after.state === 'protection')
    demand(is[1] >= is[0] + isolationHours, 'calendar: less than a whole isolation is announced');
  if (event === 'arrears' && !before.heldSince && !before.safeUntil) {
    const isolation = firstOpen(spell, now + protectionHours);
    const expected = [isolation, firstOpen(spell, isolation + isolationHours)];
    demand(`${is}` === `${expected}`, 'calendar: a countdown is not on the first open days');
  }
  if (event === 'calendar_changed')
    demand([was[0], firstOpen(spell, was[0])].includes(is[0]), 'calendar: moved too far');

  if (after.state !== before.state || after.heldSince || before.heldSince) return;
  const notices = effects.map(({ params }) => params?.notice).filter(Boolean);
  if (`${was}` === `${is}`)
    demand(!notices.includes('deadline_changed'), 'calendar: told of a change that is none');
  // A late confirmation moves the destruction by its own delay, which the warnings then name.
  else if (event !== 'suspension_confirmed')
    demand(notices.length > 0, 'calendar: a deadline moved untold');
}
