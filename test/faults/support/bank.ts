export interface Transfer {
  date: string;
  amount: string;
  bankReference: string;
  /** What the payer quotes. */
  text: string;
  /** Null for a stranger's, which must wait for a person. */
  accountId: string | null;
}

export const statementOf = (transfers: Transfer[]) =>
  [
    'Date,Amount,Currency,Bank reference,Payer,Message',
    ...transfers.map(
      ({ date, amount, bankReference, text }) =>
        `${date},+${amount},CNY,${bankReference},Somebody,${text}`,
    ),
  ].join('\n');
