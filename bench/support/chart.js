const LABEL_WIDTH = 200
const BAR_WIDTH = 360
const ROW_HEIGHT = 24
const TOP = 44

/** An SVG bar chart of `{ label, peer, ratio }` rows, with a line where fieldgate and the peer are level. */
export function chartOf(rows) {
  const scale = BAR_WIDTH / Math.max(2, ...rows.map(({ ratio }) => ratio))
  const height = TOP + rows.length * ROW_HEIGHT + 28
  const level = LABEL_WIDTH + scale
  const bars = rows.map(({ label, peer, ratio }, index) => {
    const y = TOP + index * ROW_HEIGHT
    const width = Math.round(ratio * scale)
    return `  <text x="${LABEL_WIDTH - 8}" y="${y + 13}" text-anchor="end">${label}</text>
  <rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="17" fill="${ratio >= 1 ? '#2b6cb0' : '#c05621'}"/>
  <text x="${Math.round(Math.max(LABEL_WIDTH + width, level)) + 6}" y="${y + 13}">${ratio.toFixed(2)}× <tspan fill="#666">${peer}</tspan></text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${height}" font-family="sans-serif" font-size="13" role="img">
  <title>The speed of fieldgate over the fastest peer on each job</title>
  <rect width="780" height="${height}" fill="#fff"/>
  <text x="16" y="26" font-size="15" font-weight="bold">The speed of fieldgate over the fastest peer on each job</text>
${bars.join('\n')}
  <path d="M${level.toFixed(0)} ${TOP - 6}V${height - 26}" stroke="#111" stroke-dasharray="4 3"/>
  <text x="${level.toFixed(0)}" y="${height - 10}" text-anchor="middle">1× (level)</text>
</svg>
`
}
