import { flat, urlencoded, wrongFields } from './flat.js'
import { mixed } from './mixed.js'
import { order, wrongLines } from './order.js'
import { patch } from './patch.js'
import { search } from './search.js'
import { webhook } from './webhook.js'

/**
 * The in-process jobs. `check` names the export of a contender that does the job, unless it has `preferredCheck`: a
 * faster way where all input is wrong. `cases` makes the inputs that are timed, and `refused` makes wrong ones, which
 * show that a contender has left no rule out.
 */
export const JOBS = [flat, order, wrongFields, urlencoded, mixed, webhook, search, patch, wrongLines]
