import { expect, test } from 'vitest';
import { apiBreaks } from './api-breaks.js';
import baseline from './openapi.baseline.json' with { type: 'json' };

const ENTRIES = '/v1/accounts/{accountId}/entries';
const TEXT = { type: 'string' };

/** The real baseline, after `change` has edited the parts that it is handed. */
function changed(change) {
  const document = structuredClone(baseline);
  const { paths, components } = document;
  const { get, post } = paths[ENTRIES];
  const bodyOf = ({ requestBody }) => requestBody.content['application/json'].schema;
  change({
    ...components.schemas,
    paths,
    get,
    post,
    limit: get.parameters.find(({ name }) => name === 'limit'),
    body: bodyOf(post),
    input: bodyOf(post).properties,
    output: components.schemas.Entry.properties,
    overrides: bodyOf(paths['/v1/resources/{resourceId}/overrides'].post).oneOf,
  });
  return document;
}

test.each([
  [`GET ${ENTRIES}: removed`, ({ paths }) => delete paths[ENTRIES]],
  [`POST ${ENTRIES}: removed`, ({ paths }) => delete paths[ENTRIES].post],
  ['query.limit: removed', ({ limit }) => (limit.name = 'size')],
  ['query.limit: became required', ({ limit }) => (limit.required = true)],
  ['query.limit: maximum tightened', ({ limit }) => (limit.schema.maximum -= 1)],
  ['query.limit: minimum tightened', ({ limit }) => (limit.schema.exclusiveMinimum = true)],
  ['query.limit: default changed', ({ limit }) => (limit.schema.default = 7)],
  ['200: removed', ({ post }) => delete post.responses[200]],
  ['body: application/json removed', ({ post }) => (post.requestBody.content = {})],
  ['body.note: removed', ({ input }) => delete input.note],
  ['body.note: became required', ({ body }) => body.required.push('note')],
  ['body.note: no longer nullable', ({ input }) => delete input.note.nullable],
  ['body.note: maxLength tightened', ({ input }) => (input.note.maxLength = 5)],
  ['body.note: minLength tightened', ({ input }) => (input.note.minLength = 5)],
  ['body.note: enum tightened', ({ input }) => (input.note.enum = ['a'])],
  ['body.amount: pattern tightened', ({ input }) => (input.amount.pattern = '^\\d$')],
  ['body.amount: type changed', ({ input }) => (input.amount = { type: 'number' })],
  ['body.type: value payment removed', ({ input }) => input.type.enum.shift()],
  ['body.type: value isolate removed', ({ overrides }) => overrides.splice(2, 1)],
  ['body.hours: maximum tightened', ({ overrides }) => (overrides[1].properties.hours.maximum = 9)],
  ['200.items[].amount: removed', ({ output }) => delete output.amount],
  ['201.amount: became optional', ({ Entry }) => (Entry.required = [])],
  ['201.amount: became nullable', ({ output }) => (output.amount.nullable = true)],
  [
    '201.amount: type changed',
    ({ output }) => (output.amount = { anyOf: [TEXT, { type: 'number' }] }),
  ],
  ['201.type: value payment removed', ({ output }) => output.type.enum.shift()],
  ['default.code: removed', ({ Problem }) => delete Problem.properties.code],
  ['needs operate instead of integrate', ({ post }) => (post['x-permission'] = 'operate')],
  ['needs audit instead of read', ({ get }) => (get['x-permission'] = 'audit')],
  [
    'GET /healthz: needs a key',
    ({ paths, get }) => (paths['/healthz'].get.security = get.security),
  ],
  ['closed to contacts', ({ get }) => (get.description = 'Needs `read`.')],
])('breaks: %s', (line, change) => {
  expect(apiBreaks(baseline, changed(change)).join('\n')).toContain(line);
});

test.each([
  ['a route', ({ paths, get }) => (paths['/v1/new'] = { get })],
  ['a method', ({ paths, post }) => (paths[ENTRIES].put = post)],
  ['a status', ({ post }) => (post.responses[202] = post.responses[201])],
  ['a parameter', ({ get }) => get.parameters.push({ name: 'new', in: 'query', schema: TEXT })],
  ['an optional input', ({ input }) => (input.new = TEXT)],
  ['an input made optional', ({ body }) => body.required.pop()],
  [
    'another type of input',
    ({ input }) => (input.amount = { anyOf: [{ type: 'number' }, input.amount] }),
  ],
  ['a variant of a request', ({ overrides, body }) => overrides.unshift(body)],
  ['enum values', ({ input, output }) => [input, output].map(({ type }) => type.enum.push('new'))],
  ['a wider limit', ({ limit }) => (limit.schema.maximum += 1)],
  ['a reply field', ({ Entry, output }) => Entry.required.push('new') && (output.new = TEXT)],
  ['a reply that is never null', ({ output }) => delete output.note.nullable],
  [
    'a reference written out',
    ({ post, Entry }) =>
      (post.responses[201].content['application/json'].schema = { allOf: [Entry] }),
  ],
  ['a looser permission', ({ post }) => (post['x-permission'] = 'read')],
])('passes: %s', (_name, change) => {
  const document = changed(change);
  expect(document).not.toEqual(baseline);
  expect(apiBreaks(baseline, document)).toEqual([]);
});
