// Compares two OpenAPI 3.0 schemas. A request must accept all that it did. A reply must hold all
// that it did, and may gain fields, enum values and variants of a union.
import { isDeepStrictEqual } from 'node:util';

const LOWER_LIMITS = ['minimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems', 'maxProperties'];
const RULES = ['pattern', 'format', 'multipleOf', 'uniqueItems', 'not'];

export function resolve(document, node) {
  if (!node?.$ref) return node;
  const { $ref, ...beside } = node;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce((parent, key) => parent?.[key], document);
  if (!target) throw new Error(`${$ref} leads nowhere`);
  return { ...resolve(document, target), ...beside, $name: $ref };
}

const merge = (a, b) => ({
  ...a,
  ...b,
  ...((a.properties || b.properties) && { properties: { ...a.properties, ...b.properties } }),
  required: [...(a.required ?? []), ...(b.required ?? [])],
});

/** The plain schemas of which a value fits one, with no reference or union at their top. */
function variantsOf(document, schema) {
  const { oneOf, anyOf = oneOf, allOf = [], ...own } = resolve(document, schema);
  const choices = [...allOf.map((part) => [part]), ...(anyOf ? [anyOf] : [])];
  return choices
    .map((parts) => parts.flatMap((part) => variantsOf(document, part)))
    .reduce((sofar, variants) => sofar.flatMap((a) => variants.map((b) => merge(a, b))), [own]);
}

/** Whether every value of the type `narrow` has the type `wide`. No type means any. */
const covers = (wide, narrow) =>
  !wide || wide === narrow || (wide === 'number' && narrow === 'integer');
const allowsNull = (variants) => variants.some(({ nullable, type }) => nullable || !type);
const typesOf = (variants) => [...new Set(variants.map(({ type }) => type ?? 'any'))].join(' or ');

/** `side` is `request` or `reply`. Returns a line for each break. */
export function schemaBreaks({ documents, side }, oldSchema, newSchema, where) {
  const isRequest = side === 'request';
  const underWay = new Set();
  return compare(oldSchema, newSchema, where);

  function compare(before = {}, after = {}, at) {
    // A schema may contain itself.
    const pair = JSON.stringify([before, after]);
    if (underWay.has(pair)) return [];
    underWay.add(pair);
    const [olds, news] = [before, after].map((schema, n) => variantsOf(documents[n], schema));
    const breaks = [...compareUnions(olds, news, at)];
    underWay.delete(pair);
    return breaks;
  }

  function* compareUnions(olds, news, at) {
    const [sent, understood] = isRequest ? [olds, news] : [news, olds];
    if (!sent.every((value) => understood.some(({ type }) => covers(type, value.type)))) {
      yield `${at}: type changed from ${typesOf(olds)} to ${typesOf(news)}`;
      return;
    }
    if (allowsNull(sent) && !allowsNull(understood)) {
      yield `${at}: ${isRequest ? 'no longer nullable' : 'became nullable'}`;
    }
    for (const old of olds) {
      const fitting = news.filter(({ type }) =>
        isRequest ? covers(type, old.type) : covers(old.type, type),
      );
      const namesakes = fitting.filter(({ $name }) => $name && $name === old.$name);
      const heirs = olds.length > 1 && namesakes.length === 1 ? namesakes : fitting;
      const found = heirs.map((heir) => [...comparePlain(old, heir, at)]);
      // Who reads a reply that was no union has no reason to tell its variants apart.
      if (!isRequest && olds.length === 1) yield* found.flat();
      else yield* found.sort((a, b) => a.length - b.length)[0] ?? [];
    }
  }

  function* comparePlain(old, next, at) {
    for (const value of next.enum ? (old.enum ?? []) : []) {
      if (value !== null && !next.enum.includes(value)) yield `${at}: value ${value} removed`;
    }
    if (isRequest) yield* tightenings(old, next, at);
    else if (old.format && old.format !== next.format) yield `${at}: format changed`;

    for (const [name, field] of Object.entries(old.properties ?? {})) {
      const heir = next.properties?.[name];
      yield* heir ? compare(field, heir, `${at}.${name}`) : [`${at}.${name}: removed`];
    }
    const [less, more] = isRequest ? [old, next] : [next, old];
    for (const name of more.required ?? []) {
      if (less.required?.includes(name)) continue;
      if (isRequest) yield `${at}.${name}: became required`;
      else if (next.properties?.[name]) yield `${at}.${name}: became optional`;
    }
    if (old.items || next.items) yield* compare(old.items, next.items, `${at}[]`);

    const [oldRest, newRest] = [old, next].map(({ additionalProperties: rest = true }) =>
      rest === true ? {} : rest,
    );
    if (oldRest && newRest) yield* compare(oldRest, newRest, `${at}.*`);
    else if (oldRest && isRequest) yield `${at}: other fields are no longer accepted`;
  }
}

function* tightenings(old, next, at) {
  const changed = (key) => !isDeepStrictEqual(old[key], next[key]);
  const becameOpen = (key, limit) => next[key] && !old[key] && !changed(limit);
  const keys = [
    ...LOWER_LIMITS.filter((key) => next[key] > (old[key] ?? (key === 'minimum' ? -Infinity : 0))),
    ...UPPER_LIMITS.filter((key) => next[key] < (old[key] ?? Infinity)),
    // Nothing can tell whether another pattern is wider, so any counts.
    ...RULES.filter((key) => next[key] && changed(key)),
    ...(becameOpen('exclusiveMinimum', 'minimum') ? ['minimum'] : []),
    ...(becameOpen('exclusiveMaximum', 'maximum') ? ['maximum'] : []),
    ...(next.enum && !old.enum ? ['enum'] : []),
  ];
  for (const key of keys) yield `${at}: ${key} tightened`;
  if ('default' in old && changed('default')) yield `${at}: default changed`;
}
