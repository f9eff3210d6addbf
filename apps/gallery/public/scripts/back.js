/** Leaves a demo, and its frame if it has one, for the gallery's index. */
export const back = () => top.location.assign(document.querySelector('link[rel="index"]').href);
