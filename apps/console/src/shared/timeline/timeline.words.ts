import { defineWords } from '../../words/words';

const NO_NAMES: Partial<Record<'isolated' | 'destroyed' | 'deleted', string>> = {};

export const useTimelineWords = defineWords({
  en: {
    timelineOf: (name: string) => `Timeline of ${name}`,
    now: 'Now',
    // A state's own name is in the past tense in Chinese and Japanese.
    steps: NO_NAMES,
    ifUnpaid: 'if unpaid',
    waits: 'waiting',
    since: (time: string) => `since ${time}`,
    from: (time: string) => `from ${time}`,
    wasDue: (time: string) => `was due ${time}`,
    held: (until: string | null) =>
      `On hold ${until ? `until ${until}` : 'until further notice'}. No deadline passes meanwhile.`,
    exempt: (until: string | null) =>
      `Exempt ${until ? `until ${until}` : 'until further notice'}. Arrears do not stop it.`,
    graceSince: (time: string) => `grace period since ${time}`,
    shut: (since: string) => `Suspended by the operator since ${since}. Paying does not lift this.`,
    showPast: (count: number) => `Show earlier states (${count})`,
    hidePast: 'Hide earlier states',
    earlier: 'Earlier changes are left out.',
  },
  'zh-CN': {
    timelineOf: (name) => `${name} 的时间线`,
    now: '现在',
    steps: { isolated: '停服', destroyed: '销毁', deleted: '到期删除' },
    ifUnpaid: '如未付款',
    waits: '等待执行',
    since: (time) => `${time} 起`,
    from: (time) => `${time} 起`,
    wasDue: (time) => `原定 ${time}`,
    held: (until) => `${until ? `暂停计时至 ${until}` : '已暂停计时'}，期间不会到期。`,
    exempt: (until) => `${until ? `豁免至 ${until}` : '长期豁免'}，期间欠费也不停服。`,
    graceSince: (time) => `${time} 起处于欠费保护期`,
    shut: (since) => `自 ${since} 起被运营方关停，付款不会解除关停。`,
    showPast: (count) => `显示此前的状态（${count}）`,
    hidePast: '收起此前的状态',
    earlier: '更早的变化未显示。',
  },
  ja: {
    timelineOf: (name) => `${name} のタイムライン`,
    now: '現在',
    steps: { isolated: '停止予定', destroyed: '削除予定', deleted: '解約予定' },
    ifUnpaid: '未払いの場合',
    waits: '実行待ち',
    since: (time) => `${time} から`,
    from: (time) => `${time} から`,
    wasDue: (time) => `当初の予定 ${time}`,
    held: (until) => `${until ? `${until} まで` : '当面の間、'}期限の進行を止めています。`,
    exempt: (until) => `${until ? `${until} まで` : '当面の間、'}未払いによる停止は行いません。`,
    graceSince: (time) => `${time} から猶予期間`,
    shut: (since) => `${since} から事業者により停止中です。お支払いでは解除されません。`,
    showPast: (count) => `これまでの状態を表示（${count}）`,
    hidePast: 'これまでの状態を隠す',
    earlier: 'これより前の履歴は省略しています。',
  },
});
