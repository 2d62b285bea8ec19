import { previewView } from '../api/trial/trial.views.js';
import { say } from '../cli/terminal.js';
import { paysDebt, posts, type Scene } from './scene.js';
import { OPENING } from './story.js';

const ID = 'alder';

/** A debtor is brought over from the old system, and pays once the trial's end has told them. */
export const TRIAL: Scene[] = [
  posts(OPENING, '/trial/start'),
  posts(OPENING, '/accounts', {
    id: ID,
    name: 'Alder Printing',
    contacts: [{ id: `${ID}-creator`, name: 'Accounts payable', role: 'creator' }],
  }),
  posts(OPENING, `/accounts/${ID}/resources`, {
    id: `${ID}-port`,
    kind: 'port',
    spec: { region: 'shanghai', size: '1GE' },
    activate: true,
  }),
  posts(OPENING, `/accounts/${ID}/entries`, {
    type: 'charge',
    amount: '800.00',
    reference: 'old-system',
  }),
  {
    at: OPENING,
    async play(api) {
      const { items } = await api.get('/trial/preview', previewView);
      for (const { accountName, amountToClear, currency, resources } of items) {
        const cuts = resources.map(({ id, isolateAt }) => `${id} on ${isolateAt.slice(0, 10)}`);
        say(
          `\nFirst comes a trial. Its preview shows that ${accountName} owes ${amountToClear} ${currency} from the old system.`,
        );
        say(`Going live now would isolate ${cuts.join(', ')}. The trial is then ended.`);
      }
      await api.post('/trial/end', {});
    },
  },
  ...['01-12 11:00', '02-05 10:30', '03-03 10:00'].map((at) => paysDebt(ID, at)),
];
