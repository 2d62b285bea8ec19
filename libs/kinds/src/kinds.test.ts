import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { KINDS, sqlKindsThat } from './kinds.js';

const METHOD_OF_ITEM = {
  occupancy: 'occupancy',
  traffic: 'traffic',
  bandwidth_p95: 'internet',
  addresses: 'addresses',
  network: 'network',
  routes: 'routes',
};

const METER_OF_METHOD = {
  traffic: 'traffic records',
  cross_region: 'bandwidth samples',
  internet: 'bandwidth samples',
};

const fieldsOf = (schema) => Object.keys(z.toJSONSchema(schema, { io: 'input' }).properties ?? {});

describe.each(Object.entries(KINDS))('%s', (_, kind) => {
  it('has a pricing method for each price that a book can give it, and no other', () => {
    const methods = fieldsOf(kind.tariff).flatMap((item) => METHOD_OF_ITEM[item] ?? []);
    if (fieldsOf(kind.spec).includes('gatewayRegion')) methods.push('cross_region');
    if (fieldsOf(kind.spec).includes('product')) methods.push('product', 'overage');
    expect(kind.pricing.toSorted()).toEqual(methods.toSorted());
  });

  it('has the meters, the size and the width that its other traits need', () => {
    const meters = kind.pricing.flatMap((method) => METER_OF_METHOD[method] ?? []);
    expect(kind.meters).toEqual(expect.arrayContaining(meters));
    if (kind.pricing.includes('occupancy')) expect(fieldsOf(kind.spec)).toContain(kind.size?.field);
    if (kind.carriesChannels || kind.runsOn || kind.meters.includes('bandwidth samples')) {
      expect(kind.widthMbps).toBeDefined();
    }
  });

  it('has a column for each field of its specification', () => {
    const imported = new Set(kind.columns.map(({ path }) => path.split('.')[1]));
    expect(imported).toEqual(new Set(fieldsOf(kind.spec)));
  });
});

it('gives kinds that share a field the same column', () => {
  const columns = new Set(Object.values(KINDS).flatMap((kind) => kind.columns));
  const fields = [...columns].map(({ field }) => field);
  expect(fields).toEqual([...new Set(fields)]);
});

it('lets only the kind that the partial indexes name carry channels', () => {
  expect(sqlKindsThat((kind) => kind.carriesChannels)).toBe("('port')");
});
