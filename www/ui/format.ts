const NUMBER = new Intl.NumberFormat("en");

/** A whole number with its thousands marked. */
export const whole = (count: number) => NUMBER.format(count);

/** "1 vertex", "2,000 vertices". */
export const counted = (count: number, one: string, many = `${one}s`) =>
  `${whole(count)} ${count === 1 ? one : many}`;

export const vertexCount = (count: number) => counted(count, "vertex", "vertices");

const LIST = new Intl.ListFormat("en-GB");

/** "a, b and c". */
export const listInWords = (items: readonly string[]) => LIST.format(items);

/** A measured quantity, short at any size, and never 0 unless it is. */
export function decimal(value: number): string {
  const size = Math.abs(value);
  let text = value.toFixed(2);
  if (size >= 1e7) text = value.toExponential(2);
  else if (size > 0 && size < 0.01) text = value.toPrecision(1);
  return text.replace(/^-/, "−");
}

/** A large λ multiplies what rounding drops, so a small overlap keeps three digits. */
export const overlapText = (value: number) =>
  value > 0 && value < 1 ? value.toPrecision(3) : decimal(value);

export const significant = (value: number, digits: number) => Number(value.toPrecision(digits));

/** Someone's own text, quoted and cut to fit in a message. */
export const quoted = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** What a caught error says. */
export const reasonOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);

/** A clause, such as one of the solver's messages, closed with a full stop. */
export const closed = (clause: string) => (/[.!?]$/.test(clause) ? clause : `${clause}.`);
