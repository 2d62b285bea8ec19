import { QueryCache, QueryClient } from '@tanstack/react-query';
import { Refusal } from './client';

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      retry: (failures, error) => !(error instanceof Refusal) && failures < 1,
      // The service may be on this very machine, where being offline does not matter.
      networkMode: 'always',
      // Deadlines pass and payments arrive while a page is open.
      refetchInterval: 30_000,
    },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({
    onError(error, { queryKey }) {
      const isSignedOut = error instanceof Refusal && error.problem.status === 401;
      if (isSignedOut && queryKey[0] !== 'me')
        void queryClient.invalidateQueries({ queryKey: ['me'] });
    },
  }),
});
