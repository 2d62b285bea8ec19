import { Badge } from '@mantine/core';
import {
  Ban,
  Check,
  CircleCheck,
  CirclePause,
  Clock,
  Flame,
  type LucideIcon,
  ShieldAlert,
  Trash2,
  X,
} from 'lucide-react';
import type { Schemas } from '../api/client';
import { useResourceWords } from '../words/resource.words';

type State = Schemas['Resource']['state'];

const LOOKS: Record<State, [color: string, icon: LucideIcon]> = {
  pending: ['blue', Clock],
  approved: ['blue', Check],
  rejected: ['gray', Ban],
  active: ['green', CircleCheck],
  protection: ['yellow', ShieldAlert],
  isolated: ['orange', CirclePause],
  destroying: ['red', Flame],
  destroyed: ['red', X],
  deleted: ['gray', Trash2],
};

/** Words and an icon, so that nothing is told by colour alone. */
export function Tag({
  color,
  icon: Icon,
  children,
}: {
  color: string;
  icon: LucideIcon;
  children: string;
}) {
  return (
    <Badge
      component="span"
      variant="light"
      color={color}
      tt="none"
      miw="max-content"
      leftSection={<Icon size={13} aria-hidden />}
    >
      {children}
    </Badge>
  );
}

export function StateBadge({ state }: { state: State }) {
  const [color, icon] = LOOKS[state];
  return (
    <Tag color={color} icon={icon}>
      {useResourceWords().states[state]}
    </Tag>
  );
}
