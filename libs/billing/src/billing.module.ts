import { AccountsModule } from '@app/accounts';
import { Module } from '@nestjs/common';
import { ChangeAccount } from './accounts/change-account.js';
import { CloseAccount } from './accounts/close-account.js';
import { OpenAccounts } from './accounts/open-accounts.js';
import { PostEntries } from './accounts/post-entries.js';
import { ReverseEntry } from './accounts/reverse-entry.js';
import { SmallDebtReviews } from './accounts/small-debt-reviews.js';
import { Bill } from './bills/bill.entity.js';
import { Bills } from './bills/bills.service.js';
import { IssueBills } from './bills/issue-bills.js';
import { MonthClose } from './bills/month-close.js';
import { MonthRater } from './bills/month-rater.js';
import { OpenMonth } from './bills/open-month.entity.js';
import { PaymentTerms } from './bills/payment-terms.js';
import { PendingCorrections } from './bills/pending-corrections.js';
import { SendBill } from './bills/send-bill.js';
import { Contracts } from './price-changes/contracts.service.js';
import { TermsChange } from './contracts/terms-change.entity.js';
import { Statements } from './exports/statements.service.js';
import { Forecasts } from './forecast/forecasts.service.js';
import { LowBalanceWatch } from './forecast/low-balance-watch.js';
import { AcceptPercentile } from './intake/accept-percentile.js';
import { DeleteUsage } from './intake/delete-usage.js';
import { RecordBandwidth } from './intake/record-bandwidth.js';
import { RecordPolled } from './intake/record-polled.js';
import { RecordTraffic } from './intake/record-traffic.js';
import { UsageChanges } from './intake/usage-changes.js';
import { UsageIntake } from './intake/usage-intake.js';
import { ChangeResource } from './ordering/change-resource.js';
import { PlaceOrders } from './ordering/place-orders.js';
import { ProgressOrder } from './ordering/progress-order.js';
import { Quotes } from './ordering/quotes.service.js';
import { SetupFees } from './ordering/setup-fees.js';
import { Pdfs } from './pdf/pdfs.service.js';
import { PriceBookVersion } from './price-books/price-book-version.entity.js';
import { PriceBooks } from './price-books/price-books.service.js';
import { SoldProducts } from './price-books/sold-products.service.js';
import { AddPriceBook } from './price-changes/add-price-book.js';
import { PreviewPriceBook } from './price-changes/preview-price-book.js';
import { AcceptedPercentile } from './usage/accepted-percentile.entity.js';
import { BandwidthDay } from './usage/bandwidth-day.entity.js';
import { BandwidthSlots } from './usage/bandwidth-slots.js';
import { LateUsage } from './usage/late-usage.entity.js';
import { PolledTraffic } from './usage/polled-traffic.entity.js';
import { SampleSources } from './usage/sample-sources.js';
import { SilentMeters } from './usage/silent-meters.js';
import { TrafficRecord } from './usage/traffic-record.entity.js';
import { CreditBill } from './vouchers/credit-bill.js';
import { Voucher } from './vouchers/voucher.entity.js';
import { Vouchers } from './vouchers/vouchers.service.js';

export const BILLING_ENTITIES = [
  AcceptedPercentile,
  BandwidthDay,
  LateUsage,
  PolledTraffic,
  TrafficRecord,
  Bill,
  OpenMonth,
  PriceBookVersion,
  TermsChange,
  Voucher,
];

const services = [
  AcceptPercentile,
  BandwidthSlots,
  SampleSources,
  DeleteUsage,
  AddPriceBook,
  Forecasts,
  LowBalanceWatch,
  Quotes,
  Bills,
  ChangeAccount,
  ChangeResource,
  CloseAccount,
  Contracts,
  CreditBill,
  MonthClose,
  PaymentTerms,
  OpenAccounts,
  PlaceOrders,
  PostEntries,
  ReverseEntry,
  PreviewPriceBook,
  PriceBooks,
  SoldProducts,
  ProgressOrder,
  RecordBandwidth,
  RecordPolled,
  RecordTraffic,
  SilentMeters,
  SmallDebtReviews,
  Pdfs,
  SendBill,
  Statements,
  Vouchers,
];

@Module({
  imports: [AccountsModule],
  providers: [
    ...services,
    IssueBills,
    MonthRater,
    PendingCorrections,
    SetupFees,
    UsageChanges,
    UsageIntake,
  ],
  exports: services,
})
export class BillingModule {}
