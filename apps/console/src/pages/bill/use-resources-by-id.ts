import { useQuery } from '@tanstack/react-query';
import { api, ok, type Schemas } from '../../api/client';

async function readAll(accountId: string): Promise<Map<string, Schemas['Resource']>> {
  const byId = new Map<string, Schemas['Resource']>();
  let cursor: string | undefined;
  do {
    const params = { path: { accountId }, query: { cursor, limit: 500 } };
    const page = await ok(api.GET('/v1/accounts/{accountId}/resources', { params }));
    for (const resource of page.items) byId.set(resource.id, resource);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return byId;
}

/** Bills and forecasts name a resource by its id alone. */
export const useResourcesById = (accountId: string) =>
  useQuery({ queryKey: ['resources by id', accountId], queryFn: () => readAll(accountId) });
