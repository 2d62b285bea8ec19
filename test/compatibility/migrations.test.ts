import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../libs/platform/src/migrations/migrations.js';

// The SHA-256 of each released migration's SQL. Add lines at a release, and never change one.
const RELEASED = [
  ['Spine1797724800000', '7a82625ecc93778328f333942a4a1ea467468602456efd503285f3c428d52e04'],
  ['Usage1797724800001', '746c38e16eaefab7952067e118975ee8afefc778afdb4ef60e9aa2facf721659'],
  ['PriceBooks1797724800002', '16e92b0444695a93ae221b1d5e2dd019b1b230fb57717749d244a3881d7f20fa'],
  ['Access1797724800003', 'd2858dd8f3529b954e5cc75377dfa44d9af2230954b0f01233b958c14c4a0add'],
  ['Events1797724800004', 'a2f272ef80680aaf46e503a8b4fa4e4255dc45e77d817b8618a513bfe4d0c944'],
  ['Overrides1797724800005', 'ec27fdc96510a1f1d510cd0ed333ba68d1a5639cae6258adc553f628ec035ccd'],
  ['MailedTokens1797724800006', '6f46e074e06218416b7438b262df56ceee10a6341a2dcf49c08bb4bbb1ba6468'],
  ['Upkeep1797724800007', '4e2406e92db4c5ee88e9d1dd24875a2d34ef579dbd0861402943d0431231092f'],
  ['DoubtedUsage1797724800008', '74b4b57b113ad5f96444f440cd5649bdb9a1c8628081061f754273166fef48d3'],
  ['Promises1797724800009', 'da658c789ffbefd3b7e3c17867f7e96750cc31ce7cf8f060c2592f3832454026'],
  [
    'Deliverability1797724800010',
    'c33ac7344edd8f73efcdb2b171f40ced9d86955782da3c52032e982954648c84',
  ],
  ['EntryDates1797724800011', 'fdfb6252794a3d9ad005f5857fd3cbc3dfbc934796859fd6049faf1424c3812d'],
  ['Invoices1797724800012', '874e8800baf96bc5db2cc6d37bb211a19a948034bf0011a66c326ee1c0892023'],
  ['Receipts1797724800013', '64f7be7c81d727128bc9c3daac1487cb12022b58c6811b6dcf6903b0556431d8'],
  [
    'OnlinePayments1797724800014',
    'fd6bca748c1cd5aa9269977d13094dbaf93a93bcb4e864f5056be24b5c14b69c',
  ],
  ['Devices1797724800015', '2e82300cb0d660d3ce6e1fe721461da626e35ca1af414019480cd48ac224ce2e'],
  ['Polling1797724800016', '18492bc1ed5c60100b6cb2cdebe50a4a4f846110cd64ab2ebc76c3b7908b98dd'],
  [
    'SampleSources1797724800017',
    '1bb91860237342921d73e880dfaa1bc19fd62e8f0eabb3fb4c4912aae3ce54d6',
  ],
  ['Contracts1797724800018', '05e496374b55d6cd19294563294204be953b989c5514e3e514465b38d6d3aab7'],
  ['Endings1797724800019', '2835c18ea5eb505ab8d244cf32eac72badfee6ac53d2bcefdb66f4b6c743bc90'],
  ['SmallDebts1797724800020', '02bea60cdf6bfb4c42f318c9dddc937358a9d960790c858f2a54732cfbf3d476'],
  ['Calendar1797724800021', '8b24e152c1a51a93578437b1cfbcc396abcbd8df9bedfc491c149ca3280d49bc'],
  [
    'ProductPolicies1797724800022',
    'ee5cedb68c37a36ffaa62b4a86c2b26e15d83ff35c40d5a4912e5b7645dcbd9c',
  ],
  ['Trial1797724800023', 'd16498da57c30bdab1929481f8b1a1b324c21e7e7c64c1b4539908eadb47c27a'],
  ['Setup1797724800024', '5994e95187c4702cce45af96d2e53ea4e26838087056da557745732ccb76a7f3'],
  ['Scale1797724800025', '0997ab9cb65f1a883284c827d9681575af2ee767e5534c3fc756218d89493998'],
];

test('the released migrations come first, in order and unedited', () => {
  const hashes = MIGRATIONS.slice(0, RELEASED.length).map((Migration) => [
    Migration.name,
    createHash('sha256').update(new Migration().sql).digest('hex'),
  ]);
  expect(hashes).toEqual(RELEASED);
});
