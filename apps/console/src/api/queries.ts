import { useQuery } from '@tanstack/react-query';
import { api, ok } from './client';

// What several pages read.

export const useAccount = (accountId: string) =>
  useQuery({
    queryKey: ['account', accountId],
    queryFn: () => ok(api.GET('/v1/accounts/{accountId}', { params: { path: { accountId } } })),
  });

/** Its `at` is the business clock, which a contact's token cannot read elsewhere. */
export const useForecast = (accountId: string) =>
  useQuery({
    queryKey: ['forecast', accountId],
    queryFn: () =>
      ok(api.GET('/v1/accounts/{accountId}/forecast', { params: { path: { accountId } } })),
  });

export const useOperator = () =>
  useQuery({ queryKey: ['operator'], queryFn: () => ok(api.GET('/v1/operator')) });

export const useSetup = () =>
  useQuery({ queryKey: ['setup'], queryFn: () => ok(api.GET('/v1/setup')) });

export const useClock = () =>
  useQuery({ queryKey: ['clock'], queryFn: () => ok(api.GET('/v1/clock')) });

export const usePriceBooks = () =>
  useQuery({
    queryKey: ['price books'],
    queryFn: () => ok(api.GET('/v1/price-books', { params: { query: { limit: 500 } } })),
  });

export const useContract = (resourceId: string) =>
  useQuery({
    queryKey: ['resource', resourceId, 'terms'],
    queryFn: () =>
      ok(api.GET('/v1/resources/{resourceId}/terms', { params: { path: { resourceId } } })),
  });
