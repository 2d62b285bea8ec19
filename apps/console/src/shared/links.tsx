import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

export function TextLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Anchor component={Link} to={to} inherit underline="always">
      {children}
    </Anchor>
  );
}

export const AccountLink = ({ id, name }: { id: string; name?: string | null }) => (
  <TextLink to={`/accounts/${id}`}>{name ?? id}</TextLink>
);

export const ResourceLink = ({ id }: { id: string }) => (
  <TextLink to={`/resources/${id}`}>{id}</TextLink>
);
