import { analyse } from '../plan/analyse.js'
import { locate } from '../plan/locate.js'
import { passes } from '../rules/verdict.js'
import { applies, holds } from './conditions.js'
import { rootSlot } from './context.js'
import { addFindings } from './findings.js'
import { linkedSteps } from './linked-steps.js'
import { nameFields } from './named-fields.js'
import { after } from './outcome.js'
import { pairedChecker } from './paired.js'
import type { Parts } from './parts.js'
import { checkMembers } from './siblings.js'

/** Brought by every field and rule that can read a sibling, call a function of the user's, or wait. */
export const LINKS: Parts = {
  analyse,
  locate,
  addFindings,
  nameFields,
  links: { linkedSteps, pairedChecker, checkMembers, holds, applies, passes, rootSlot, after },
}
