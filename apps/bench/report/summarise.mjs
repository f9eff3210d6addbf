export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const round = (number) => Number(number.toFixed(4));

/** Merges runs of one shape, with the median and range of each number. Later runs may leave figures out. */
export function summarise(samples) {
  const [first] = samples;
  const present = samples.filter((sample) => sample != null);
  if (typeof first === 'number') {
    const [min, max] = [Math.min(...present), Math.max(...present)];
    return { median: round(median(present)), min: round(min), max: round(max), runs: present.length };
  }
  if (first === null || typeof first !== 'object') return first;
  return Object.fromEntries(Object.keys(first).map((key) => [key, summarise(present.map((sample) => sample[key]))]));
}
