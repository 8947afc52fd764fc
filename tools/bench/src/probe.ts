// Preloaded into a server, to tell its memory when asked.
process.on('message', () => {
  gc?.();
  const { heapUsed } = process.memoryUsage();
  process.send?.({
    heapMb: heapUsed / 2 ** 20,
    peakResidentMb: process.resourceUsage().maxRSS / 1024,
  });
});
// A server must not outlive a benchmark that was interrupted.
process.on('disconnect', () => process.exit());
