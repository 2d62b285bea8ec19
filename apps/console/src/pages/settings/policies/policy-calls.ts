import { api, ok, type Schemas } from '../../../api/client';

type Kind = Schemas['Policy']['kind'];
export type Windows = NonNullable<Schemas['Policy']['policy']>;

// Without an account, each of these is about the policy for all accounts.

export const readPolicies = (accountId?: string) =>
  accountId
    ? ok(api.GET('/v1/accounts/{accountId}/policies', { params: { path: { accountId } } }))
    : ok(api.GET('/v1/policies'));

export const setPolicy = (kind: Kind, body: Windows, accountId?: string) =>
  accountId
    ? ok(
        api.PUT('/v1/accounts/{accountId}/policies/{kind}', {
          params: { path: { accountId, kind } },
          body,
        }),
      )
    : ok(api.PUT('/v1/policies/{kind}', { params: { path: { kind } }, body }));

export const resetPolicy = (kind: Kind, accountId?: string) =>
  accountId
    ? ok(
        api.DELETE('/v1/accounts/{accountId}/policies/{kind}', {
          params: { path: { accountId, kind } },
        }),
      )
    : ok(api.DELETE('/v1/policies/{kind}', { params: { path: { kind } } }));
