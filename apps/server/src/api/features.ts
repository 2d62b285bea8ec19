import { AccessApi } from './access/access.module.js';
import { AccountsApi } from './accounts/accounts.module.js';
import { AttentionApi } from './attention/attention.module.js';
import { AuditApi } from './audit/audit.module.js';
import { BillsApi } from './bills/bills.module.js';
import { BrakeApi } from './brake/brake.module.js';
import { CalendarApi } from './calendar/calendar.module.js';
import { ClockApi } from './clock/clock.module.js';
import { DevicesApi } from './devices/devices.module.js';
import { ForecastsApi } from './forecasts/forecasts.module.js';
import { ImportsApi } from './imports/imports.module.js';
import { MonitoringApi } from './monitoring/monitoring.module.js';
import { NoticesApi } from './notices/notices.module.js';
import { OperatorApi } from './operator/operator.module.js';
import { OverridesApi } from './overrides/overrides.module.js';
import { OverviewApi } from './overview/overview.module.js';
import { PaymentsApi } from './payments/payments.module.js';
import { PoliciesApi } from './policies/policies.module.js';
import { PriceBooksApi } from './price-books/price-books.module.js';
import { ReceiptsApi } from './receipts/receipts.module.js';
import { ReportsApi } from './reports/reports.module.js';
import { ResourcesApi } from './resources/resources.module.js';
import { SetupApi } from './setup/setup.module.js';
import { SubscriptionsApi } from './subscriptions/subscriptions.module.js';
import { TrialApi } from './trial/trial.module.js';
import { UsageApi } from './usage/usage.module.js';

/** In the order in which the OpenAPI document lists their routes. */
export const FEATURES = [
  AccountsApi,
  ResourcesApi,
  DevicesApi,
  UsageApi,
  BillsApi,
  ReceiptsApi,
  PaymentsApi,
  OperatorApi,
  SetupApi,
  ReportsApi,
  OverridesApi,
  PoliciesApi,
  CalendarApi,
  BrakeApi,
  TrialApi,
  AttentionApi,
  OverviewApi,
  ImportsApi,
  ForecastsApi,
  PriceBooksApi,
  NoticesApi,
  SubscriptionsApi,
  ClockApi,
  MonitoringApi,
  AccessApi,
  AuditApi,
];
