import { dedicatedChannel } from './descriptions/dedicated-channel.js';
import { gateway } from './descriptions/gateway.js';
import { internetChannel } from './descriptions/internet-channel.js';
import { port } from './descriptions/port.js';
import { privateSite } from './descriptions/private-site.js';
import { publicIp } from './descriptions/public-ip.js';
import { service } from './descriptions/service.js';
import { sharedChannel } from './descriptions/shared-channel.js';
import type { KindDescription } from './parts/kind-description.js';

/** The API, its messages and the columns of an import all list them in this order. */
export const KINDS = {
  port,
  dedicated_channel: dedicatedChannel,
  shared_channel: sharedChannel,
  gateway,
  internet_channel: internetChannel,
  public_ip: publicIp,
  private_site: privateSite,
  service,
} satisfies Record<string, KindDescription>;

export type ResourceKind = keyof typeof KINDS;

export const RESOURCE_KINDS = Object.keys(KINDS) as readonly ResourceKind[];

type Trait = (description: KindDescription) => unknown;

export const kindsThat = (has: Trait): ResourceKind[] =>
  RESOURCE_KINDS.filter((kind) => has(KINDS[kind]));

/** To follow `IN`. Literals, since a plan that is made for any parameter cannot use a partial index. */
export const sqlKindsThat = (has: Trait): string =>
  `(${kindsThat(has)
    .map((kind) => `'${kind}'`)
    .join(', ')})`;

export const byKind = <T>(read: (description: KindDescription) => T): Record<ResourceKind, T> =>
  Object.fromEntries(RESOURCE_KINDS.map((kind) => [kind, read(KINDS[kind])])) as Record<
    ResourceKind,
    T
  >;

const PORT_KINDS = new Set<string>(kindsThat(({ carriesChannels }) => carriesChannels));

export const isPort = ({ kind }: { kind: string }): boolean => PORT_KINDS.has(kind);
