export default { experimental: { serverActions: { bodySizeLimit: '40mb' } } }
