import { describe, expect, it } from 'vitest';
import { checkSpecChange, isEnlargement, parseSpec, widthMbps } from './specs.js';

const port = { region: 'beijing', size: '10GE' };
const channel = { region: 'beijing', bandwidthMbps: 100 };

const refusal = (field, text) =>
  expect.objectContaining({
    status: 422,
    faults: [{ field, message: expect.stringContaining(text) }],
  });

describe('parseSpec', () => {
  it('adds nothing that the caller left out', () => {
    expect(parseSpec('shared_channel', channel)).toStrictEqual(channel);
  });

  it.each([
    ['port', undefined, 'spec', 'is required'],
    ['port', { region: 'beijing' }, 'spec.size', 'is required'],
    ['port', { ...port, size: '10G' }, 'spec.size', '"10GE"'],
    ['port', { ...port, region: 'bei\0jing' }, 'spec.region', 'lower-case'],
    ['port', { ...port, bandwidthMbps: 100 }, 'spec.bandwidthMbps', 'not a known field'],
    ['shared_channel', { ...channel, bandwidthMbps: '100' }, 'spec.bandwidthMbps', 'whole'],
    ['shared_channel', { ...channel, bandwidthMbps: 0 }, 'spec.bandwidthMbps', 'from 1'],
    ['dedicated_channel', { ...channel, bandwidthMbps: 1.5 }, 'spec.bandwidthMbps', 'whole'],
  ])('refuses a %s of %j and names %s', (kind, spec, field, text) => {
    expect(() => parseSpec(kind, spec)).toThrow(refusal(field, text));
  });
});

describe('a change of specification', () => {
  it('may resize, and may spell out the gateway region that was implied', () => {
    const after = { ...channel, bandwidthMbps: 200, gatewayRegion: 'beijing' };
    expect(() => checkSpecChange('shared_channel', channel, after)).not.toThrow();
  });

  it.each([
    ['port', port, 'region'],
    ['shared_channel', channel, 'region'],
    ['dedicated_channel', channel, 'gatewayRegion'],
  ])('may not move a %s of %j to another %s', (kind, spec, field) => {
    expect(() => checkSpecChange(kind, spec, { ...spec, [field]: 'tokyo' })).toThrow(
      refusal(`spec.${field}`, 'cannot change from "beijing"'),
    );
  });

  it('is an enlargement only when the width grows', () => {
    expect(isEnlargement('port', { ...port, size: '2.5GE' }, port)).toBe(true);
    expect(isEnlargement('port', port, port)).toBe(false);
    expect(isEnlargement('shared_channel', channel, { ...channel, bandwidthMbps: 50 })).toBe(false);
  });
});

it('measures ports and channels in Mbps', () => {
  expect(widthMbps('port', port)).toBe(10_000);
  expect(widthMbps('port', parseSpec('port', { ...port, size: '2.5GE' }))).toBe(2500);
  expect(widthMbps('dedicated_channel', channel)).toBe(100);
});
