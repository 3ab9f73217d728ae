let slovenianDays: Intl.DateTimeFormat | undefined;

/** YYYY-MM-DD. A decision starts and ends at midnight in Slovenia, wherever the server stands. */
export function slovenianDate(instant: Date): string {
  slovenianDays ??= new Intl.DateTimeFormat('en', {
    timeZone: 'Europe/Ljubljana',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  const { year, month, day } = Object.fromEntries(
    slovenianDays.formatToParts(instant).map(({ type, value }) => [type, value]),
  );
  return `${year}-${month}-${day}`;
}
