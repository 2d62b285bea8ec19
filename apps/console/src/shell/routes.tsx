import { lazy, Suspense } from 'react';
import { Route, Routes } from 'react-router';
import { Loading } from '../shared/loaded';
import { PageHeading } from '../shared/page-heading';
import { useCommonWords } from '../words/common.words';

const PAGES = {
  '/': lazy(() => import('../pages/overview/overview-page')),
  '/accounts': lazy(() => import('../pages/accounts/accounts-page')),
  '/accounts/:accountId': lazy(() => import('../pages/account/account-page')),
  '/accounts/:accountId/bills/:period': lazy(() => import('../pages/bill/bill-page')),
  '/resources': lazy(() => import('../pages/resources/resources-page')),
  '/resources/:resourceId': lazy(() => import('../pages/resource/resource-page')),
  '/receipts/:tab?': lazy(() => import('../pages/receipts/receipts-page')),
  '/finance/:tab?': lazy(() => import('../pages/finance/finance-page')),
  '/imports': lazy(() => import('../pages/imports/imports-page')),
  '/settings/:tab?': lazy(() => import('../pages/settings/settings-page')),
  '/going-live': lazy(() => import('../pages/going-live/going-live-page')),
  '/audit': lazy(() => import('../pages/audit/audit-page')),
};

export function ConsoleRoutes() {
  return (
    <Routes>
      {Object.entries(PAGES).map(([path, Page]) => (
        <Route
          key={path}
          path={path}
          element={
            // Without a key the old page would stay mounted, hidden, while this one loads.
            <Suspense key={path} fallback={<Loading />}>
              <Page />
            </Suspense>
          }
        />
      ))}
      <Route path="*" element={<PageHeading title={useCommonWords().noSuchPage} />} />
    </Routes>
  );
}
