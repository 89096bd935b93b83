import { analyse } from '../plan/analyse.js'
import { locate } from '../plan/locate.js'
import { linkedSteps } from './linked-steps.js'
import { nameFields } from './named-fields.js'
import { pairedChecker } from './paired.js'
import type { Parts } from './parts.js'
import { rootSlot } from './run.js'
import { checkMembers } from './siblings.js'

/** Brought by every field and rule that can read a sibling, call a function of the user's, or wait. */
export const LINKS: Parts = {
  analyse,
  locate,
  nameFields,
  links: { linkedSteps, pairedChecker, checkMembers, rootSlot },
}
