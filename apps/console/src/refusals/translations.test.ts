import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { CODES } from './codes.words';
import { TRANSLATIONS } from './translations';
import { SLOT, translator } from './translator';
import { ZOD } from './zod.words';

const GAP = '\0';
/** The fixed words of a text, and where values come between them. */
const shapeOf = (text: string) => text.split(GAP).filter(Boolean).join(GAP);

function textOf(node: ts.Node): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join(GAP);
  const isJoined = ts.isBinaryExpression(node) && node.operatorToken.getText() === '+';
  return isJoined ? textOf(node.left) + textOf(node.right) : GAP;
}

/** Which argument is the code. */
const CODE_AT = new Map(
  Object.entries({ conflict: 0, problem: 1, Problem: 1, refusal: 1, invalid: 2 }),
);

/** Every text that the service's source holds, and every code with which it refuses. */
function readService() {
  const shapes = new Set<string>();
  const codes = new Set<string>();
  const visit = (node: ts.Node) => {
    shapes.add(shapeOf(textOf(node)));
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const code = node.arguments?.[CODE_AT.get(node.expression.getText()) ?? -1];
      if (code && ts.isStringLiteral(code)) codes.add(code.text);
    }
    ts.forEachChild(node, visit);
  };
  for (const folder of ['libs', 'apps/server']) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!/(?<!\.test)\.ts$/.test(name)) continue;
      const source = readFileSync(`${folder}/${name}`, 'utf8');
      visit(ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true));
    }
  }
  return { shapes, codes };
}

const service = readService();
const chinese = translator({ ...ZOD, ...TRANSLATIONS, port: '物理端口' }, 'zh-CN');

test('every code with which the service refuses has a sentence', () => {
  expect([...service.codes]).toEqual(expect.arrayContaining(['not_priced', 'file_too_large']));
  expect([...service.codes].filter((code) => !(code in CODES))).toEqual([]);
});

test('every message that has a translation is still worded so by the service', () => {
  const isGone = (english: string) => !service.shapes.has(shapeOf(english.replace(SLOT, GAP)));
  expect(Object.keys(TRANSLATIONS).filter(isGone)).toEqual([]);
});

test('zod still words its faults as they are translated', () => {
  const refused: [z.ZodType, unknown][] = [
    [z.union([z.string(), z.number()]), true],
    [z.string(), 1],
    [z.int(), 1.5],
    [z.literal('a'), 'b'],
    [z.enum(['a', 'b']), 'c'],
    [z.discriminatedUnion('v', [z.object({ v: z.literal('a') })]), { v: 'b' }],
    [z.record(z.string().max(1), z.string()), { ab: '' }],
    [z.email(), 'a'],
    [z.string().max(1), 'ab'],
    [z.string().min(8), 'ab'],
    [z.array(z.int()).max(1), [1, 2]],
    [z.array(z.int()).min(1), []],
    [z.int().max(1), 2],
    [z.int().min(1), 0],
    [z.number().positive(), 0],
  ];
  const messages = refused.map(
    ([schema, value]) => schema.safeParse(value).error.issues[0].message,
  );
  const numbered = Object.keys(ZOD).map((english, at) => [english, String(at)]);
  expect(messages.map(translator(Object.fromEntries(numbered), 'zh-CN'))).toEqual(
    numbered.map(([, at]) => at),
  );
});

test('every translation keeps all the particulars, and is the one that its message finds', () => {
  const slotsOf = (text: string) => [...(text.match(SLOT) ?? [])].sort();
  const filled = (text: string, thing: string) =>
    text.replace(SLOT, (slot) => (slot.startsWith('<') ? thing : slot.toUpperCase()));
  for (const [english, entry] of Object.entries({ ...ZOD, ...TRANSLATIONS })) {
    const wordings = [entry].flat();
    for (const wording of wordings) expect(slotsOf(wording), english).toEqual(slotsOf(english));
    expect(chinese(filled(english, 'account')), english).toBe(filled(wordings[0], '账户'));
  }
});

test.each([
  ['There is no account "resource"', '找不到账户“resource”'],
  ['There is no account "$& {id}"', '找不到账户“$& {id}”'],
  [
    'price book "cny" has no price for a port of 40GE in beijing; choose from 1GE, 10GE',
    '价目表“cny”没有此项价格：beijing 的 40GE 物理端口。可选：1GE, 10GE',
  ],
  ['There is no unheard-of thing "x"', undefined],
  ['Something new happened in Beijing', undefined],
])('%s is translated whole or not at all', (english, expected) => {
  expect(chinese(english)).toBe(expected);
});
