export { team as POST } from '../../../../routes.js'
