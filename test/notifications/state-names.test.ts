import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { SMS_KINDS, SMS_WORDING } from '../../libs/notifications/src/sms/sms-wording.js';
import { TENCENT_WORDING } from '../../libs/notifications/src/sms/tencent-wording.js';
import { en } from '../../libs/notifications/src/templates/en.wording.js';
import { ja } from '../../libs/notifications/src/templates/ja.wording.js';
import { zhCN } from '../../libs/notifications/src/templates/zh-cn.wording.js';

/** The one name of each state, or its stem, in en, zh-CN and ja. */
const NAMES = {
  protection: ['grace period', '欠费保护期', '猶予期間'],
  isolated: ['suspended', '停服', '停止'],
  shut: ['suspended by the operator', '被运营方关停', '事業者により停止'],
  interrupted: ['interrupted', '中断', '中断'],
  destroying: ['destroyed', '销毁', '削除'],
  destroyed: ['destroyed', '销毁', '削除'],
  deleted: ['deleted', '删除', '解約'],
};

/** Other names that come to mind. */
const OTHER_NAMES = [
  /isolat|protection|service stops|cut off|shut|terminat|(set to|them to) end|(the|no|any) end (that|is)/i,
  /隔离|宽限|(?<!欠费)保护期|欠费保护(?!期)|暂停(?!计时)|停止(的)?服务|以免服务中断|终止/,
  /隔離|保護期間|一時停止|休止|破棄|終了|弊社が停止/,
];

const CONSOLE = 'apps/console/src';
const FOLDERS = [
  ...['pages/customer', 'pages/bill', 'shared/timeline'].map((folder) => `${CONSOLE}/${folder}`),
  ...['notifications/src/templates', 'notifications/src/sms', 'billing/src/pdf'].map(
    (folder) => `libs/${folder}`,
  ),
];
const FILES = FOLDERS.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /word(s|ing)\.ts$/.test(name))
    .map((name) => `${folder}/${name}`),
);

/** Each text of a file, with the keys that lead to it. */
function textsIn(file: string) {
  const texts: { keys: string[]; text: string }[] = [];
  const visit = (node: ts.Node, keys: string[]) => {
    // What is imported or compared is not shown.
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return;
    if (ts.isBinaryExpression(node) && /^[=!]==$/.test(node.operatorToken.getText())) return;
    if (ts.isPropertyAssignment(node))
      return visit(node.initializer, [...keys, node.name.getText().replaceAll("'", '')]);
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
      texts.push({ keys, text: node.text });
    ts.forEachChild(node, (child) => visit(child, keys));
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true), []);
  return texts;
}

test('no page, notice or invoice of a customer has another name for a state', () => {
  const texts = FILES.flatMap(textsIn).map(({ text }) => text);
  expect(texts).toContain('Resources have been destroyed');
  const sentences = texts.filter((text) => !SMS_KINDS.includes(text));
  expect(sentences.filter((text) => OTHER_NAMES.some((other) => other.test(text)))).toEqual([]);
});

const LANGUAGES = ['en', 'zh-CN', 'ja'];

/** The state of which each notice tells. */
const TOLD_BY = {
  isolation_warning: 'isolated',
  isolated: 'isolated',
  destruction_warning: 'destroyed',
  destroyed: 'destroyed',
  port_interrupted: 'interrupted',
  end_scheduled: 'deleted',
};

test.each(LANGUAGES)(
  'badges, timelines, mails and SMS give each state its name in %s',
  (language) => {
    const expectName = (text: string | undefined, state: string) =>
      expect(text?.toLowerCase()).toContain(NAMES[state][LANGUAGES.indexOf(language)]);

    // A later text, outside any language, is the customer's English in place of the staff's.
    const labels = new Map(
      ['words/resource', 'shared/timeline/timeline', 'pages/customer/customer']
        .flatMap((file) => textsIn(`${CONSOLE}/${file}.words.ts`))
        .map(({ keys, text }) => ({
          keys: LANGUAGES.includes(keys[0]) ? keys : ['en', ...keys],
          text,
        }))
        .filter(({ keys }) => keys[0] === language && keys[1] !== 'meanings' && keys[3] !== 'means')
        .map(({ keys, text }) => [keys.join('.'), { state: keys[2], text }]),
    );
    const named = [...labels.values()].filter(({ state }) => state in NAMES);
    expect(new Set(named.map(({ state }) => state))).toEqual(new Set(Object.keys(NAMES)));
    for (const { state, text } of named) expectName(text, state);

    const { messages } = { en, 'zh-CN': zhCN, ja }[language];
    for (const [type, state] of Object.entries(TOLD_BY)) {
      expectName(messages[type]({}).subject, state);
      expectName(SMS_WORDING[type][language], state);
      expectName(TENCENT_WORDING[type][language], state);
    }
  },
);
