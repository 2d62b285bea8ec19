import { LOCALES } from '@app/accounts';
import { describe, expect, it } from 'vitest';
import { NOTICE_TYPES } from '../notice-facts.js';
import { renderNotice } from './render-notice.js';

const port = {
  id: 'port-1',
  name: 'Pudong uplink',
  kind: 'port',
  isolateAt: '2026-02-16T00:00:00.000Z',
  destroyAt: '2026-03-03T00:00:00.000Z',
};
const facts = {
  accountName: 'Acme',
  currency: 'CNY',
  timeZone: 'Asia/Shanghai',
  balance: '-4690.33',
  amountToClear: '3690.33',
  resources: [port],
  bill: { period: '2026-01', total: '5000.00' },
  creditNote: {
    number: 'CN000001',
    period: '2026-01',
    corrects: null,
    reason: 'Outage',
    total: '5.00',
  },
  projection: {
    period: '2026-02',
    total: '5000.00',
    shortfall: '8690.33',
    closesAt: '2026-03-01T00:00:00.000Z',
  },
};
const paidUp = { balance: '10.00', amountToClear: '0.00' };
const ports = (length) => Array.from({ length }, (_, i) => ({ ...port, id: `port-${i + 1}` }));

const render = (type, changes = {}, to = {}) =>
  renderNotice(
    { type, accountId: 'acme', at: new Date(0), facts: { ...facts, ...changes } },
    { name: 'Li Wei', locale: 'en', ...to },
  );

describe.each(LOCALES)('a notice in %s', (locale) => {
  const bodies = (type, changes = {}) => {
    const { text, html } = render(type, changes, { locale });
    return [text, html];
  };

  it.each(['port_interrupted', 'port_restored'])(
    '%s names the channels, and says nothing of money or debt',
    (type) => {
      for (const body of bodies(type)) {
        expect(body).toContain('port-1');
        expect(body).not.toMatch(/CNY|arrears|欠费|未払/);
      }
    },
  );

  it.each(NOTICE_TYPES.filter((type) => !/^(port|link|end)_/.test(type)))(
    '%s addresses the contact and states the money',
    (type) => {
      expect(render(type, {}, { locale }).subject).toContain('Acme');
      for (const body of bodies(type)) {
        expect(body).toContain('Li Wei');
        expect(body).toContain('-4690.33 CNY');
        expect(body).toContain('3690.33 CNY');
        expect(body).toMatch({ en: /Dear/, 'zh-CN': /您好/, ja: /様/ }[locale]);
      }
    },
  );

  it.each(NOTICE_TYPES)('%s leaves no gap where a fact does not apply', (type) => {
    const bare = { ...port, name: null, isolateAt: null, destroyAt: null };
    for (const resources of [[], [bare]]) {
      const { subject, text } = render(type, { ...paidUp, resources, bill: undefined }, { locale });
      const words = (subject + text).replace('2026-03-01 08:00 (Asia/Shanghai)', 'the close');
      expect(words).not.toMatch(/null|undefined|Invalid|\(\)|（）|Asia| 0\.00/);
    }
  });

  it.each([
    ['arrears_started', ['2026-02-16 08:00', '2026-03-03 08:00']],
    ['isolation_warning', ['2026-02-16 08:00', '2026-03-03 08:00']],
    ['deadline_changed', ['2026-02-16 08:00', '2026-03-03 08:00']],
    ['isolated', ['2026-03-03 08:00']],
    ['destruction_warning', ['2026-03-03 08:00']],
  ])('%s gives each resource the deadlines ahead, in the named zone', (type, deadlines) => {
    for (const body of bodies(type)) {
      const line = body.split('\n').find((text) => text.includes('port-1'));
      expect(line).toContain('Pudong uplink');
      expect(line.match(/\d{4}-\d\d-\d\d \d\d:\d\d/g)).toEqual(deadlines);
      expect(body).toContain(`${deadlines[0]} (Asia/Shanghai)`);
    }
  });

  it.each([
    ['end_scheduled', ['2026-02-10 00:00']],
    ['end_reminder', ['2026-02-10 00:00']],
    ['arrears_cleared', ['2026-02-10 00:00']],
    ['arrears_started', ['2026-02-16 08:00', '2026-03-03 08:00', '2026-02-10 00:00']],
  ])('%s gives a set end once', (type, times) => {
    const [text] = bodies(type, { resources: [{ ...port, endsAt: '2026-02-09T16:00:00.000Z' }] });
    const line = text.split('\n').find((each) => each.includes('port-1'));
    expect(line.match(/\d{4}-\d\d-\d\d \d\d:\d\d/g)).toEqual(times);
  });

  it("keeps users' text as text", () => {
    const name = '<img src=x>&"\r\nBcc: x';
    const { subject, text, html } = render(
      'isolated',
      { accountName: name, resources: [{ ...port, name }] },
      { name, locale },
    );
    expect(subject).toContain('<img src=x>&" Bcc: x');
    expect(text).not.toMatch(/^Bcc/m);
    expect(html).not.toContain('<img');
    expect(html).toContain('&#60;img src=x&#62;&#38;&#34;');
  });
});

describe('the list of resources', () => {
  it('is left out for an account with nothing running', () => {
    const { text, html } = render('arrears_started', { resources: [] });
    expect(text).toContain('Please pay at least 3690.33 CNY as soon as possible.');
    expect(text).not.toMatch(/suspended|remain unpaid/);
    expect(html).not.toContain('<ul');
  });

  it('is whole up to 1,000', () => {
    const { text } = render('isolated', { resources: ports(1000) });
    expect(text.match(/^- /gm)).toHaveLength(1000);
    expect(text).not.toMatch(/and \d+ more/);
  });

  it('counts the rest beyond 1,000, whose deadlines still count', () => {
    const soonest = { ...port, destroyAt: '2026-02-20T00:00:00.000Z' };
    const { subject, text, html } = render('destruction_warning', {
      resources: [...ports(1200), soonest],
    });
    expect(html.match(/<li/g)).toHaveLength(1000);
    for (const body of [text, html]) expect(body).toContain('and 201 more');
    expect(subject).toContain('2026-02-20 08:00');
  });

  it('names kinds in words, and an unknown one as it is', () => {
    const resources = ['public_ip', 'satellite'].map((kind) => ({ ...port, kind }));
    expect(render('destroyed', { resources }).text).toMatch(/- Public IP address .*\n- satellite /);
  });

  it('follows summer time, and never rounds a deadline up', () => {
    const resources = [{ ...port, destroyAt: '2026-04-01T10:00:59.999Z' }];
    expect(render('isolation_warning', { resources, timeZone: 'Europe/Berlin' }).text).toContain(
      'suspended at 2026-02-16 01:00 and will be destroyed at 2026-04-01 12:00',
    );
  });
});

describe('what to do', () => {
  it('asks for payment with a bill only in arrears', () => {
    expect(render('bill_issued').text).toContain('Please pay at least 3690.33 CNY');
    expect(render('bill_issued', paidUp).text).toContain('No payment is needed');
    expect(render('bill_issued', { amountToClear: '0.00' }).text).toContain(
      'within your credit limit',
    );
  });

  it('calls a negative bill a credit', () => {
    const bill = { period: '2026-01', total: '-12.50' };
    expect(render('bill_issued', { bill }).text).toContain('-12.50 CNY. This is a credit');
    expect(render('bill_issued').text).not.toContain('This is a credit');
  });

  it('says that an isolated resource is kept and resumes by itself', () => {
    expect(render('isolated').text).toMatch(/resumes automatically[^]*They are kept/);
  });

  it('says that destruction is final, and that a debt remains if there is one', () => {
    expect(render('destroyed').text).toMatch(/This is final[^]*The debt remains/);
    expect(render('destroyed', paidUp).text).not.toMatch(/debt|Please pay/);
  });

  it('tells the resources that resume from those that never stopped', () => {
    const resources = ports(2).map((resource, i) => ({ ...resource, resumes: i === 0 }));
    const { subject, text } = render('arrears_cleared', { ...paidUp, resources });
    expect(subject).toContain('resuming');
    expect(text).toMatch(/port-1.*resumes automatically\n.*port-2.*stays in service/);
    expect(render('arrears_cleared', paidUp).subject).not.toContain('resuming');
  });
});
