/** Wraps `work` so that it never overlaps itself. Calls made while it runs cause one more run. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let requests = 0;
  const catchUp = async (): Promise<void> => {
    try {
      for (let served = 0; served < requests;) {
        served = requests;
        await work();
      }
    } finally {
      requests = 0;
    }
  };
  return () => {
    if (requests++ === 0) void catchUp();
  };
}
