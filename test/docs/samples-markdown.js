// Reads as much Markdown as the checks on the manual need.

/** Parts a page into its fenced blocks and its other lines. Line numbers start at 1. */
function split(text) {
  const blocks = []
  const prose = []
  let open
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, fence, language] = /^\s*(`{3,}|~{3,})\s*(\w*)[^`]*$/.exec(line) ?? []
    if (open && fence?.startsWith(open.fence) && !language) open = undefined
    else if (open) open.lines.push(line)
    else if (fence) {
      open = { fence, language, firstLine: index + 2, lines: [] }
      blocks.push(open)
    } else prose.push({ line: index + 1, text: line })
  }
  return { blocks, prose }
}

export const blocksIn = (text) =>
  split(text).blocks.map(({ language, firstLine, lines }) => ({ language, firstLine, code: lines.join('\n') }))

export const samplesIn = (text) => blocksIn(text).filter(({ language }) => ['ts', 'typescript'].includes(language))

const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]:\s+(\S+)/g

export function relativeLinksIn(text) {
  return split(text)
    .prose.flatMap(({ line, text }) =>
      [...text.replace(/(`+).*?\1/g, 'code').matchAll(LINK)].map((match) => ({ line, target: match[1] ?? match[2] })),
    )
    .filter(({ target }) => !/^[a-z]+:/.test(target))
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsIn(text) {
  const anchors = new Set()
  for (const { text: line } of split(text).prose) {
    const title = /^#+\s+(.*\S)/.exec(line)?.[1]
    if (!title) continue
    const slug = title
      .toLowerCase()
      .replace(/\]\([^)]*\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}
