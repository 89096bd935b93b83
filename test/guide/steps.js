import { blocksIn } from '../docs/samples-markdown.js'

/**
 * A page's blocks as steps. An `sh` block is commands, and a `text` block after it is all that they print.
 * Any other block is a file, which its first line names.
 */
export function stepsIn(page) {
  const steps = []
  for (const { language, firstLine, code } of blocksIn(page)) {
    const file = /^\/\/ (\S+)\n/.exec(code)?.[1]
    if (language === 'sh') steps.push({ firstLine, commands: code })
    else if (language === 'text' && steps.at(-1)?.commands) steps.at(-1).output = code
    else if (file) steps.push({ firstLine, file, code })
    else throw new Error(`The block at line ${firstLine} is not commands, their output or a named file`)
  }
  return steps
}
