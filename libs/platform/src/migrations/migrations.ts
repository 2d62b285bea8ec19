import { Spine1797724800000 } from './1797724800000-spine.js';
import { Usage1797724800001 } from './1797724800001-usage.js';
import { PriceBooks1797724800002 } from './1797724800002-price-books.js';
import { Access1797724800003 } from './1797724800003-access.js';
import { Events1797724800004 } from './1797724800004-events.js';
import { Overrides1797724800005 } from './1797724800005-overrides.js';
import { MailedTokens1797724800006 } from './1797724800006-mailed-tokens.js';
import { Upkeep1797724800007 } from './1797724800007-upkeep.js';
import { DoubtedUsage1797724800008 } from './1797724800008-doubted-usage.js';
import { Promises1797724800009 } from './1797724800009-promises.js';
import { Deliverability1797724800010 } from './1797724800010-deliverability.js';
import { EntryDates1797724800011 } from './1797724800011-entry-dates.js';
import { Invoices1797724800012 } from './1797724800012-invoices.js';
import { Receipts1797724800013 } from './1797724800013-receipts.js';
import { OnlinePayments1797724800014 } from './1797724800014-online-payments.js';
import { Devices1797724800015 } from './1797724800015-devices.js';
import { Polling1797724800016 } from './1797724800016-polling.js';
import { SampleSources1797724800017 } from './1797724800017-sample-sources.js';
import { Contracts1797724800018 } from './1797724800018-contracts.js';
import { Endings1797724800019 } from './1797724800019-endings.js';
import { SmallDebts1797724800020 } from './1797724800020-small-debts.js';
import { Calendar1797724800021 } from './1797724800021-calendar.js';
import { ProductPolicies1797724800022 } from './1797724800022-product-policies.js';
import { Trial1797724800023 } from './1797724800023-trial.js';
import { Setup1797724800024 } from './1797724800024-setup.js';

/** Oldest first. A released migration is never edited: add another. */
export const MIGRATIONS = [
  Spine1797724800000,
  Usage1797724800001,
  PriceBooks1797724800002,
  Access1797724800003,
  Events1797724800004,
  Overrides1797724800005,
  MailedTokens1797724800006,
  Upkeep1797724800007,
  DoubtedUsage1797724800008,
  Promises1797724800009,
  Deliverability1797724800010,
  EntryDates1797724800011,
  Invoices1797724800012,
  Receipts1797724800013,
  OnlinePayments1797724800014,
  Devices1797724800015,
  Polling1797724800016,
  SampleSources1797724800017,
  Contracts1797724800018,
  Endings1797724800019,
  SmallDebts1797724800020,
  Calendar1797724800021,
  ProductPolicies1797724800022,
  Trial1797724800023,
  Setup1797724800024,
];
