// The choices and patterns that the jobs' inputs follow, and that every contender declares.
export const ROLES = ['admin', 'editor', 'viewer']
export const STATUSES = ['draft', 'held', 'confirmed']
export const CURRENCIES = ['usd', 'eur', 'gbp', 'jpy', 'chf', 'cad', 'aud', 'sek']
export const REASONS = ['duplicate', 'fraudulent', 'requested_by_customer']
export const SORTS = ['relevance', 'price', '-price', 'newest']
export const LANGUAGES = ['en', 'de', 'es', 'fr', 'ja', 'pt']

export const SKU = /^[A-Z]{3}-\d{4}$/
export const SLUG = /^[a-z0-9]+(?:-[a-z0-9]+)*$/
export const LAST_FOUR = /^\d{4}$/
export const ACCOUNT = /^[A-Z]{2}\d{2}[A-Z0-9]{11,30}$/
export const EVENT_ID = /^evt_[A-Za-z0-9]{14,32}$/
export const PAYMENT_ID = /^pay_[A-Za-z0-9]{14,32}$/
export const CUSTOMER_ID = /^cus_[A-Za-z0-9]{14,32}$/
export const PHONE = /^\+[1-9]\d{6,14}$/
