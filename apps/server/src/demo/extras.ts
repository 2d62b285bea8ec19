import { z } from 'zod';
import type { ApiClient } from '../cli/api-client.js';
import { loadsStatement } from './bank-statement.js';
import { BUNDLES, dailyCurve, type Line } from './bundles.js';
import { creditsOutage, invoicedAs } from './invoicing.js';
import { onOwnTerms, OWN_BOOK } from './own-products.js';
import { instantOf, paysDebt, paysOnWrongAccount, posts, type Scene } from './scene.js';
import { ENDING, OPENING } from './story.js';

const FEBRUARY = '02-05 10:30';
const MARCH = '03-03 10:00';

/** When each sort of customer pays what is owed. */
const HABITS = {
  prompt: [FEBRUARY, MARCH],
  owesFebruary: [FEBRUARY],
  late: ['02-18 15:00', MARCH],
  never: [],
};

type Customer = [
  id: string,
  name: string,
  bundle: keyof typeof BUNDLES,
  habit: keyof typeof HABITS,
  more?: object,
];

const BRANCHES = { priceBook: 'cloud-private-network' };

/** All made up. */
const CUSTOMERS: Customer[] = [
  [
    'delta',
    'Delta Carrier Services',
    'direct',
    'prompt',
    invoicedAs('Delta Carrier Services Ltd.'),
  ],
  ['dongfang', '东方远航物流', 'crossRegion', 'owesFebruary'],
  ['ember', 'Ember Analytics', 'direct', 'owesFebruary'],
  ['fjord', 'Fjord Shipping', 'small', 'prompt'],
  ['granite', 'Granite Insurance', 'branches', 'prompt', BRANCHES],
  ['haitang', '海棠在线教育', 'internet', 'prompt'],
  ['hikari', 'ひかり精機', 'hosted', 'owesFebruary'],
  ['indigo', 'Indigo Retail', 'small', 'late'],
  ['jinghe', '景和医疗', 'branches', 'owesFebruary', BRANCHES],
  ['juniper', 'Juniper Hotels', 'hosted', 'prompt'],
  ['kestrel', 'Kestrel Aviation', 'direct', 'never', { creditLimit: '50000' }],
  ['lantern', 'Lantern Studios', 'internet', 'never', { creditLimit: '100' }],
  ['lushan', '庐杉制造', 'small', 'prompt'],
  ['meridian', 'Meridian Clinics', 'small', 'never'],
  ['mingchuan', '明川证券', 'crossRegion', 'prompt'],
  ['nimbus', 'Nimbus Software', 'hosted', 'never'],
  ['orchard', 'Orchard Foods', 'small', 'owesFebruary'],
  [
    'pacific',
    'Pacific Outfitters',
    'crossRegion',
    'owesFebruary',
    { priceBook: 'direct-connect-usd' },
  ],
  ['qingsong', '青松出行', 'direct', 'late'],
  ['quartz', 'Quartz Payments', 'direct', 'never'],
  ['redwood', 'Redwood University', 'small', 'never'],
  ['ruiyun', '瑞云数据', 'hosted', 'prompt', invoicedAs('上海瑞云数据有限公司')],
  ['sakura', 'さくら商事', 'small', 'prompt'],
  ['summit', 'Summit Energy', 'branches', 'late', BRANCHES],
  ['tianlu', '天鹭传媒', 'small', 'never', { creditLimit: '500' }],
  ['tundra', 'Tundra Hosting', 'colocation', 'owesFebruary', { priceBook: OWN_BOOK.id }],
  ['umber', 'Umber Design', 'small', 'prompt'],
  ['vela', 'Vela Robotics', 'direct', 'never', { creditLimit: '4000' }],
  ['willow', 'Willow Publishing', 'hosted', 'prompt'],
  ['xinghai', '星海游戏', 'small', 'prompt'],
  ['zephyr', 'Zephyr Travel', 'small', 'prompt'],
];

/** The demo's provisioner refuses to destroy this one, so that the operator's list has work. */
export const STUCK_RESOURCE = 'meridian-port';

/** Lantern Studios is suspended when the story ends, and can pay at the pretend checkout. */
export async function suspendedCustomersToken(api: ApiClient): Promise<string> {
  const reply = await api.post('/contacts/lantern-finance/tokens', {});
  return z.object({ token: z.string() }).parse(reply).token;
}

const localeOf = (name: string): string =>
  /\p{Script=Hiragana}/u.test(name) ? 'ja' : /\p{Script=Han}/u.test(name) ? 'zh-CN' : 'en';

function opens([id, name, , , more]: Customer): Scene {
  const contact = (role: string, box: string, title: string) => ({
    id: `${id}-${box}`,
    name: title,
    role,
    email: `${box}@${id}.example`,
    locale: localeOf(name),
  });
  const contacts = [
    contact('creator', 'it', 'IT department'),
    contact('finance_collaborator', 'finance', 'Accounts payable'),
  ];
  return posts(OPENING, '/accounts', { id, name, contacts, ...more });
}

function runs(id: string, { suffix, name, kind, spec, on }: Line): Scene[] {
  const resource = `${id}-${suffix}`;
  const parentId = kind === 'shared_channel' ? 'delta-port' : on && `${id}-${on}`;
  const activatedAt = '2022-06-01T00:00:00Z';
  const scenes = [
    posts(OPENING, `/accounts/${id}/resources`, {
      id: resource,
      name,
      kind,
      spec,
      parentId,
      activatedAt,
    }),
  ];
  const usageAt = '02-28 23:59';
  if (kind === 'gateway') {
    const records = [
      { reference: 'february', at: instantOf('02-02 12:00'), outBytes: id.length * 2 ** 40 },
    ];
    scenes.push(posts(usageAt, `/resources/${resource}/traffic`, { records }));
  }
  if (kind === 'internet_channel' || 'gatewayRegion' in spec) {
    const peakMbps = kind === 'internet_channel' ? 520 : 60;
    const measures = (at: string, from: string, days: number): Scene => ({
      at,
      play: (api) =>
        api.post(`/resources/${resource}/bandwidth`, dailyCurve(instantOf(from), days, peakMbps)),
    });
    scenes.push(measures(usageAt, '02-01 00:00', 28), measures(ENDING, '03-01 00:00', 3));
  }
  return scenes;
}

const order = (id: string): Scene =>
  posts(MARCH, `/accounts/${id}/resources`, {
    id: `${id}-second`,
    name: 'Second uplink',
    kind: 'port',
    spec: { region: 'beijing', size: '10GE' },
  });

const override = (at: string, id: string, body: object): Scene =>
  posts(at, `/accounts/${id}/overrides`, body);

/** It moves the two isolations that are extended into it, and none of the story's. */
const SPRING_FESTIVAL = [17, 18, 19, 20, 21, 22, 23].map((day) => `2026-02-${day}`);

/** A few dozen customers around the story, with every kind of resource in every state. */
export const EXTRAS: Scene[] = [
  posts(OPENING, '/price-books', OWN_BOOK),
  {
    at: OPENING,
    play: (api) => api.put('/calendar', { closedDates: SPRING_FESTIVAL, closedWeekdays: [] }),
  },
  ...CUSTOMERS.flatMap((customer) => {
    const [id, , bundle, habit] = customer;
    return [
      opens(customer),
      ...BUNDLES[bundle].flatMap((each) => runs(id, each)),
      ...HABITS[habit].map((at) => paysDebt(id, at)),
    ];
  }),
  override(FEBRUARY, 'quartz', {
    type: 'extend',
    hours: 120,
    reason: 'The invoice went to a former employee',
  }),
  override(FEBRUARY, 'redwood', { type: 'hold', reason: 'Waiting for the budget office' }),
  override(FEBRUARY, 'lantern', {
    type: 'extend',
    hours: 168,
    reason: 'Payment is promised for the end of the month',
  }),
  override(MARCH, 'jinghe', { type: 'exempt', reason: 'Hospital network' }),
  override(MARCH, 'orchard', {
    type: 'isolate',
    reason: 'The customer asked us to pause the line',
  }),
  override(MARCH, 'xinghai', {
    type: 'suspend',
    reason: 'A flood of traffic comes from this line',
  }),
  ...onOwnTerms('tundra'),
  creditsOutage(FEBRUARY, 'delta'),
  // It settles January, so the deadlines that remain follow February's bill.
  paysOnWrongAccount('03-02 10:00', 'umber', 'quartz', '5000.00'),
  loadsStatement(ENDING),
  ...['fjord', 'lushan', 'umber'].map(order),
  posts(MARCH, '/resources/lushan-second/approve'),
  posts(MARCH, '/resources/umber-second/reject'),
  { at: MARCH, play: (api) => api.delete('/resources/zephyr-port') },
];
