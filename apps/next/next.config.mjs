/** @type {import('next').NextConfig} */
export default {
  // The title and the meta tags are in the head for every visitor, not streamed into the body.
  htmlLimitedBots: /.*/,
  // Next.js would otherwise write files of advice here, and ask the network about upgrades.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Just above the proxy's own limit, so that it is the proxy that refuses an upload, and says why.
    proxyClientMaxBodySize: '33mb',
  },
};
