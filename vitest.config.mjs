export default { test: { include: ['{packages,apps}/*/test/**/*.test.{js,ts}'], testTimeout: 120_000 } };
