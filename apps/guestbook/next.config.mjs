/** @type {import('next').NextConfig} */
export default {
  cacheComponents: true,
  // Next.js would otherwise write files of advice here, and ask the network about upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
