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
];

test('the released migrations come first, in order and unedited', () => {
  const hashes = MIGRATIONS.slice(0, RELEASED.length).map((Migration) => [
    Migration.name,
    createHash('sha256').update(new Migration().sql).digest('hex'),
  ]);
  expect(hashes).toEqual(RELEASED);
});
