import { resolve, schemaBreaks } from './schema-breaks.js';

// Each admits no caller that the one before it refuses.
const PERMISSIONS = ['nothing', 'identity', 'read', 'integrate', 'operate', 'administer'];
const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'];

/** A line for each way in which a program written against `before` could fail against `after`. */
export function apiBreaks(before, after) {
  const breaks = Object.entries(before.paths).flatMap(([path, route]) =>
    METHODS.filter((method) => route[method]).flatMap((method) => {
      const at = `${method.toUpperCase()} ${path}`;
      const heir = after.paths[path]?.[method];
      if (!heir) return [`${at}: removed`];
      return [accessBreaks, parameterBreaks, bodyBreaks, replyBreaks].flatMap((find) => [
        ...find(route[method], heir, at, [before, after]),
      ]);
    }),
  );
  return [...new Set(breaks)];
}

function* accessBreaks(old, next, at) {
  const [was, is] = [old, next].map((operation) => operation['x-permission']);
  const rank = PERMISSIONS.indexOf(is);
  if (was !== is && (rank < 0 || rank > PERMISSIONS.indexOf(was))) {
    yield `${at}: needs ${is} instead of ${was}`;
  }
  if (next.security?.length && !old.security?.length) yield `${at}: needs a key`;
  // The document says this in words only.
  const admitsContacts = ({ description = '' }) =>
    description.includes('A contact’s token reaches');
  if (admitsContacts(old) && !admitsContacts(next) && rank >= PERMISSIONS.indexOf('read')) {
    yield `${at}: closed to contacts`;
  }
}

function* parameterBreaks(old, next, at, documents) {
  const [olds, news] = [old, next].map(({ parameters = [] }, n) => {
    const resolved = parameters.map((parameter) => resolve(documents[n], parameter));
    return new Map(resolved.map((parameter) => [`${parameter.in}.${parameter.name}`, parameter]));
  });
  for (const [name, { schema }] of olds) {
    const where = `${at} ${name}`;
    if (!news.has(name)) yield `${where}: removed`;
    else yield* schemaBreaks({ documents, side: 'request' }, schema, news.get(name).schema, where);
  }
  for (const [name, { required }] of news) {
    if (required && !olds.get(name)?.required) yield `${at} ${name}: became required`;
  }
}

function* bodyBreaks(old, next, at, documents) {
  const [was, is] = [old, next].map(({ requestBody }, n) => resolve(documents[n], requestBody));
  if (is?.required && !was?.required) yield `${at} body: became required`;
  yield* contentBreaks(was, is, `${at} body`, { documents, side: 'request' });
}

function* replyBreaks(old, next, at, documents) {
  for (const status of Object.keys(old.responses)) {
    const [was, is] = [old, next].map(({ responses }, n) =>
      resolve(documents[n], responses[status]),
    );
    if (!is) yield `${at} ${status}: removed`;
    else yield* contentBreaks(was, is, `${at} ${status}`, { documents, side: 'reply' });
  }
}

function* contentBreaks(old, next, at, context) {
  for (const [type, { schema }] of Object.entries(old?.content ?? {})) {
    const heir = next?.content?.[type];
    yield* heir ? schemaBreaks(context, schema, heir.schema, at) : [`${at}: ${type} removed`];
  }
}
