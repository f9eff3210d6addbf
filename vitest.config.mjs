export default {
  test: { include: ['test/*.test.js', '{packages,apps}/*/test/**/*.test.{js,ts}'], testTimeout: 120_000 },
};
