/** Groups the digits as text, so that no amount ever passes through a float. */
export const formatMoney = (amount: string, currency: string): string =>
  `${amount.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))} ${currency}`;

export const isZero = (amount: string): boolean => !/[1-9]/.test(amount);

export function Money({ amount, currency }: { amount: string; currency: string }) {
  return (
    <span style={{ whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}>
      {formatMoney(amount, currency)}
    </span>
  );
}
