import { Alert } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import { ServiceText } from '../refusals/service-text';

export function Warnings({ warnings }: { warnings: string[] }) {
  return warnings.map((warning) => (
    <Alert key={warning} color="yellow" role="note" icon={<TriangleAlert aria-hidden />}>
      <ServiceText>{warning}</ServiceText>
    </Alert>
  ));
}
