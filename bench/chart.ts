export interface Result {
  readonly scenario: string;
  readonly baseline: string;
  /** Each contender's time over the baseline's, fastest first. */
  readonly ratios: readonly (readonly [contender: string, ratio: number])[];
}

export const formatRatio = (ratio: number): string =>
  String(Number(ratio.toPrecision(ratio < 10 ? 2 : 3)));

const [WIDTH, LABELS, BARS, ROW] = [720, 230, 420, 18];

/** A bar chart in SVG. Within a scenario, bars are to a linear scale. */
export function drawChart(results: readonly Result[]): string {
  const parts: string[] = [];
  let y = 0;
  for (const { scenario, baseline, ratios } of results) {
    y += ROW + 10;
    parts.push(
      `<text x="12" y="${y}" font-weight="bold">${scenario}: time over that of ${baseline} (shorter is faster)</text>`,
    );
    y += 4;
    const slowest = Math.max(...ratios.map(([, ratio]) => ratio));
    for (const [contender, ratio] of ratios) {
      y += ROW;
      const width = Math.max(1, Math.round((BARS * ratio) / slowest));
      const colour = contender.startsWith('casewise') ? '#1f6feb' : '#a0a8b0';
      parts.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${contender}</text>`,
        `<rect x="${LABELS}" y="${y - 11}" width="${width}" height="13" fill="${colour}"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${formatRatio(ratio)}×</text>`,
      );
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>\n`;
}
