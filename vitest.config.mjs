export default {
  test: {
    include: ['test/*.test.js', '{packages,apps}/*/test/**/*.test.{js,ts}'],
    testTimeout: 120_000,
    // The default leaves a core free, which is half of a small machine.
    maxWorkers: '100%',
  },
};
