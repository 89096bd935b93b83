import { handlers } from '../../../../routes.js'

export const POST = async (request, { params }) => handlers[(await params).name](request)
