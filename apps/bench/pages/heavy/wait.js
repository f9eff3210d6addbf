export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}
