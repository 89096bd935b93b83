// These tests need SeaweedFS's `weed` on the PATH: `npm test -- --config storage/vitest.config.js`.
import base from '../vitest.config.js'

export default { ...base, test: { ...base.test, include: ['storage/*.s3.js'], hookTimeout: 120_000 } }
