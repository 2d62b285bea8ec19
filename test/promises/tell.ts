import { local, yuan } from './units.js';

const time = (at) => (at === null ? 'none' : local(at));

const accountLine = ({ balance, amountToClear, pendingCredit, arrearsSince, owingSince }) =>
  `balance ${yuan(balance)}, pending ${yuan(pendingCredit)}, to clear ${yuan(amountToClear)}, ` +
  `arrears since ${time(arrearsSince)}, owing since ${time(owingSince)}`;

const resourceLine = ({ id, state, isolateAt, destroyAt, blockedBy }) =>
  `${id} ${state}, isolate ${time(isolateAt)}, destroy ${time(destroyAt)}` +
  (blockedBy ? `, blocked by ${blockedBy}` : '');

const noticeLine = ({ type, resourceIds, ask }) =>
  `notice ${type} [${resourceIds}]` +
  (ask ? ` asks ${yuan(ask.amount)} by ${time(ask.payBy)}` : '');

/** These last from moment to moment, so only their changes are told. */
const standingLines = ({ account, resources, attention, commands, braked, closed }) => [
  `brake ${braked ? 'pulled' : 'off'}`,
  `closed [${[...closed.closedWeekdays, ...closed.closedDates]}]`,
  accountLine(account),
  ...Object.values(resources).map(resourceLine),
  `attention [${attention.map(({ type }) => type)}]`,
  ...commands.map(
    ({ type, resourceId, cause, confirmed }) =>
      `command ${type} ${resourceId} for ${cause}: ${confirmed ? 'confirmed' : 'fails'}`,
  ),
];

/** A customer's story up to a moment, in Shanghai time. */
export function tell({ resources, creditLimit, smallDebt, moments, notices }, last) {
  const lines = [
    `limit ${yuan(creditLimit)}, small debt ${yuan(smallDebt)}`,
    ...resources.map(
      ({ id, policy }) => `${id}: ${policy ? JSON.stringify(policy) : 'default policy'}`,
    ),
  ];
  const typeOf = (noticeId) => notices.find(({ id }) => id === noticeId).type;
  let known = [];
  for (const moment of moments.slice(0, last.index + 1)) {
    const action = moment.action ?? moment.neighboursAction;
    const standing = standingLines(moment);
    const isLastOfInstant = moment === last || moments[moment.index + 1].at > moment.at;
    const news = [
      ...(action ? [`> ${JSON.stringify(action)}`] : []),
      ...new Set(standing.filter((line) => !known.includes(line))),
      ...notices.filter(({ at }) => isLastOfInstant && at === moment.at).map(noticeLine),
      ...moment.mails.map(({ noticeId, address }) => `mail ${typeOf(noticeId)} to ${address}`),
    ];
    lines.push(...news.map((line) => `${local(moment.at)}  ${line}`));
    known = standing;
  }
  return lines.join('\n');
}
